format: 1
name: 2.5 s of false speed sound no horn for a platform that is down
profile: platform
chips: false
steps:
  - command: {device: platform, action: deploy}
  - wait: {until: {platform.state: deployed}, within_s: 22}
  - set: {boat.speed_kn: 9.7}
  - wait: {for_s: 2.5, while: {boat.horn: false}}
  - set: {boat.speed_kn: 0}
  - wait: {for_s: 3, while: {boat.horn: false, platform.warning: none}}
