name: a switch that shorts in sleep moves nothing through any wake, stop, reset, key or restart
profile: platform
steps:
  - command: {device: platform, action: sleep}
  - inject: platform.switch_deploy.stuck-on
  - wait: {for_s: 1}
  - set: {plant.platform.enable: true}
  - wait: {for_s: 2}
  - expect: {platform.awake: true}
  - set: {plant.platform.enable: false, plant.boat.estop: true}
  - wait: {for_s: 1}
  - set: {plant.boat.estop: false}
  - command: {device: platform, action: reset}
  - command: {device: platform, action: sleep}
  - set: {plant.boat.emergency: true}
  - wait: {for_s: 2}
  - set: {plant.boat.emergency: false}
  - wait: {for_s: 1}
  - command: {device: platform, action: sleep}
  - command: {device: platform, action: wake}
  - wait: {for_s: 1}
  - controller: restart
  - wait: {for_s: 4}
  - expect: {platform.awake: true, platform.warning: switch-stuck, plant.platform.switchings: 0}
