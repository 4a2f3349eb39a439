name: the stowed platform sleeps at once at speed, where a weld moves nothing, and a wake lasts a minute
profile: platform
steps:
  - set: {boat.speed_kn: 8}
  - wait: {until: {platform.awake: false, platform.power_on: false}, within_s: 0.2}
  - inject: platform.unlock.welded
  - wait: {for_s: 10, while: {platform.state: stowed}}
  - clear: platform.unlock.welded
  - set: {plant.platform.enable: true}
  - wait: {for_s: 0.2}
  - set: {plant.platform.enable: false}
  - wait: {for_s: 59, while: {platform.awake: true}}
  - wait: {until: {platform.awake: false}, within_s: 1.5}
