name: with the arm's angle unreadable, the switches stow it with a warning and no key
profile: bow-roller
steps:
  - command: {device: anchor, action: deploy, rode_m: 6}
  - wait: {until: {anchor.state: deployed}, within_s: 78}
  - inject: anchor.arm_deg.open
  - wait: {until: {anchor.warning: reading-lost}, within_s: 1}
  - set: {plant.anchor.switch_up: true}
  - wait: {until: {anchor.state: stowed}, within_s: 90, while: {anchor.fault: none}}
