name: sensors that never see the arm open hold the key back for no longer than open_s
profile: bow-roller
chips: false
steps:
  - force: {anchor.arm_open: false, anchor.arm_deg: 80, anchor.arm_closed: false}
  - set: {plant.boat.emergency: true}
  - wait: {for_s: 0.5}
  - set: {plant.anchor.switch_down: true}
  - wait: {for_s: 30.2}
  - wait: {for_s: 5, while: {anchor.down: true}}
