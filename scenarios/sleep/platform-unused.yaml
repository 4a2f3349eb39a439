name: the platform sleeps when unused, and a switch that then shorts only chirps the horn
profile: platform
chips: false
steps:
  - wait: {for_s: 590, while: {platform.awake: true, platform.power_on: true}}
  - wait: {until: {platform.awake: false, platform.power_on: false}, within_s: 11}
  - inject: platform.switch_deploy.stuck-on
  - wait: {until: {platform.warning: asleep, boat.horn: true}, within_s: 0.1}
  - wait: {until: {boat.horn: false}, within_s: 0.2}
  - wait: {for_s: 60, while: {plant.platform.switchings: 0, platform.awake: false}}
  - expect: {platform.warning: switch-stuck}
  - set: {plant.platform.enable: true}
  - wait: {for_s: 0.2}
  - set: {plant.platform.enable: false}
  - wait: {for_s: 5, while: {plant.platform.switchings: 0, platform.awake: true}}
