name: with power_on dead, a new press still works the gear
profile: platform
steps:
  - inject: platform.power_on.stuck-off
  - wait: {until: {platform.fault: power-lost}, within_s: 0.3}
  - set: {plant.platform.switch_deploy: true}
  - wait: {until: {platform.state: deployed}, within_s: 20}
  - expect: {platform.warning: sensor-doubted}
  - clear: platform.power_on.stuck-off
  - wait: {until: {platform.warning: none}, within_s: 0.1}
