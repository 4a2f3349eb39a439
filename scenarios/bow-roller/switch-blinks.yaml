name: blinks of the position switches and the thermostat change nothing
profile: bow-roller
chips: false
steps:
  - force: {anchor.anchor_home: false}
  - wait: {for_s: 0.15, while: {anchor.state: stowed}}
  - release: anchor.anchor_home
  - force: {anchor.arm_closed: false}
  - wait: {for_s: 0.15, while: {anchor.state: stowed}}
  - release: anchor.arm_closed
  - command: {device: anchor, action: deploy, rode_m: 12}
  - wait: {until: {anchor.rode_m: {above: 3}}, within_s: 40}
  - force: {anchor.anchor_home: true, anchor.arm_open: false, anchor.motor_hot: true}
  - wait: {for_s: 0.05}
  - release: anchor.anchor_home
  - release: anchor.arm_open
  - release: anchor.motor_hot
  - wait: {for_s: 5, while: {anchor.down: true, anchor.warning: none}}
