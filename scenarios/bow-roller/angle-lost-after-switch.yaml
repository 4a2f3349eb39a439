name: an arm that is already short of a switch cannot spare its angle too
profile: bow-roller
chips: false
steps:
  - inject: anchor.arm_closed.stuck-off
  - wait: {until: {anchor.warning: sensor-doubted}, within_s: 3}
  - inject: anchor.arm_deg.open
  - wait: {until: {anchor.fault: sensor-fault}, within_s: 0.5}
  - set: {plant.anchor.switch_down: true}
  - wait: {for_s: 2, while: {anchor.down: false}}
