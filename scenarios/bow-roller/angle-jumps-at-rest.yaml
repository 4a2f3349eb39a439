name: an angle that jumps on a stowed arm latches, and a press goes on without it
profile: slow-bow-roller
chips: false
steps:
  - wait: {for_s: 1}
  - inject: anchor.arm_deg.jump
  - wait: {until: {anchor.state: fault}, within_s: 3}
  - wait: {for_s: 3}
  - set: {plant.anchor.switch_down: true}
  - wait: {until: {plant.anchor.rode_m: {above: 1}}, within_s: 60}
