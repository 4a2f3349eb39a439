name: a pump that runs unasked loses its supply, and keeps off through a reset
profile: platform
steps:
  - command: {device: platform, action: deploy}
  - wait: {until: {platform.state: deployed}, within_s: 22}
  - wait: {for_s: 2}
  - inject: platform.withdraw.welded
  - wait: {until: {platform.fault: pump-running, platform.power_on: false}, within_s: 0.6}
  - wait: {for_s: 1}
  - command: {device: platform, action: reset}
  - wait: {for_s: 10, while: {platform.power_on: false, plant.platform.position: {above: 0.95}}}
