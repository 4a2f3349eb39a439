name: the emergency stop needs its reset, though a fault that a press would lift came first
profile: platform
steps:
  - inject: platform.power_on.stuck-off
  - wait: {until: {platform.fault: power-lost}, within_s: 0.3}
  - set: {plant.boat.estop: true}
  - wait: {for_s: 1}
  - set: {plant.boat.estop: false}
  - wait: {for_s: 1}
  - set: {plant.platform.switch_deploy: true}
  - wait: {for_s: 3, while: {plant.platform.switchings: 0, platform.fault: estop}}
