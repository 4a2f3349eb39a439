name: a dead running input is told of, and then the power is cut part-way as if there were none
profile: platform
steps:
  - inject: platform.running.stuck-off
  - command: {device: platform, action: deploy}
  - wait: {until: {platform.warning: sensor-doubted}, within_s: 5}
  - command: {device: platform, action: stop}
  - wait: {until: {platform.power_on: false}, within_s: 0.1}
  - clear: platform.running.stuck-off
  - command: {device: platform, action: deploy}
  - wait: {until: {platform.state: deployed, platform.warning: none}, within_s: 22}
