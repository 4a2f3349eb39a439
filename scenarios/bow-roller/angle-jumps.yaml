name: an angle that jumps as the arm shuts is set aside, and the arm is shut by its switch
profile: slow-bow-roller
chips: false
steps:
  - command: {device: anchor, action: open}
  - wait: {until: {anchor.state: ready, anchor.busy: false}, within_s: 25}
  - command: {device: anchor, action: retract}
  - wait: {until: {plant.anchor.arm_deg: {above: 60}}, within_s: 15}
  - inject: anchor.arm_deg.jump
  - wait: {until: {anchor.state: stowed}, within_s: 45, while: {anchor.fault: none}}
  - expect: {anchor.warning: sensor-doubted, anchor.arm_closed: true}
