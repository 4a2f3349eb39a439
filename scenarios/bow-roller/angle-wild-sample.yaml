name: one wild angle, and one gap in it, do not stop the arm
profile: bow-roller
chips: false
steps:
  - command: {device: anchor, action: open}
  - wait: {until: {plant.anchor.arm_deg: {below: 100}}, within_s: 15}
  - force: {anchor.arm_deg: 45}
  - wait: {for_s: 0.04}
  - release: anchor.arm_deg
  - wait: {for_s: 1}
  - inject: anchor.arm_deg.open
  - wait: {for_s: 0.04}
  - clear: anchor.arm_deg.open
  - wait: {until: {anchor.state: ready}, within_s: 20, while: {anchor.fault: none, anchor.warning: none}}
