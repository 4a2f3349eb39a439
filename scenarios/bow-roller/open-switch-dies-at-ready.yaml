name: an open switch that dies as the arm seats is set aside, and the anchor is not called stuck
profile: bow-roller
chips: false
steps:
  - command: {device: anchor, action: deploy, rode_m: 3}
  - wait: {until: {anchor.state: ready}, within_s: 25}
  - wait: {for_s: 0.25}
  - inject: anchor.arm_open.stuck-off
  - wait: {until: {anchor.state: deployed}, within_s: 20, while: {anchor.fault: none}}
