name: an enable or an emergency key that sticks on wakes the gear once, and does not keep it awake
profile: bow-roller
chips: false
steps:
  - command: {device: boat, action: sleep}
  - inject: anchor.enable.stuck-on
  - wait: {until: {anchor.awake: true}, within_s: 0.1}
  - wait: {for_s: 600}
  - wait: {until: {anchor.awake: false}, within_s: 1}
  - inject: boat.emergency.stuck-on
  - wait: {until: {anchor.awake: true}, within_s: 0.1}
  - wait: {for_s: 600}
  - wait: {until: {anchor.awake: false}, within_s: 1}
