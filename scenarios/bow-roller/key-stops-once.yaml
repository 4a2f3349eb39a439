name: with the emergency key a press stops once at an open locker and once at an overload, and a new press goes on
profile: bow-roller
chips: false
steps:
  - inject: anchor.fouled-anchor
  - command: {device: anchor, action: deploy, rode_m: 11}
  - wait: {until: {anchor.state: deployed}, within_s: 60}
  - set: {plant.boat.emergency: true}
  - wait: {for_s: 1}
  - set: {plant.anchor.switch_up: true}
  - wait: {for_s: 1}
  - set: {plant.anchor.locker_open: true}
  - wait: {until: {anchor.up: false, anchor.notice: key-at-limit}, within_s: 0.05}
  - wait: {for_s: 2, while: {anchor.up: false}}
  - set: {plant.anchor.switch_up: false}
  - wait: {for_s: 0.5}
  - set: {plant.anchor.switch_up: true}
  - wait: {until: {plant.anchor.tension_n: {above: 6000}}, within_s: 10}
  - wait: {until: {anchor.up: false}, within_s: 1}
  - wait: {for_s: 4, while: {anchor.up: false}}
  - set: {plant.anchor.switch_up: false}
  - wait: {for_s: 0.5}
  - set: {plant.anchor.switch_up: true}
  - wait: {for_s: 0.2}
  - wait: {for_s: 3, while: {anchor.up: true}}
