name: with the pump's own contact dead, leaving the far switch still cuts the supply
profile: platform
steps:
  - command: {device: platform, action: deploy}
  - wait: {until: {platform.state: deployed}, within_s: 22}
  - force: {platform.running: false}
  - wait: {for_s: 1}
  - inject: platform.withdraw.welded
  - wait: {until: {platform.warning: moved-unasked, platform.power_on: false}, within_s: 1}
  - wait: {for_s: 10, while: {platform.power_on: false, plant.platform.position: {above: 0.9}}}
