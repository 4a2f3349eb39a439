name: the key eases the arm shut with its angle dead, and that press ends there
profile: bow-roller
chips: false
steps:
  - command: {device: anchor, action: open}
  - wait: {until: {anchor.state: ready, anchor.busy: false}, within_s: 25}
  - inject: anchor.arm_deg.open
  - set: {plant.boat.emergency: true}
  - wait: {for_s: 0.5}
  - set: {plant.anchor.switch_up: true}
  - wait: {until: {anchor.arm_closed: true}, within_s: 45, while: {plant.anchor.tension_n: {below: 5600}}}
  - wait: {for_s: 3, while: {plant.anchor.tension_n: {below: 5600}}}
  - expect: {anchor.up: false}
