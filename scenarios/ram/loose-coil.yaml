name: a loose wire to a coil only delays a platform
profile: platform
steps:
  - command: {device: platform, action: deploy}
  - wait: {until: {plant.platform.position: {above: 0.2}}, within_s: 10}
  - inject: platform.extend.intermittent
  - wait: {until: {platform.state: deployed}, within_s: 18, while: {platform.fault: none}}
  - expect: {plant.platform.position: {above: 0.95}, platform.warning: none}
