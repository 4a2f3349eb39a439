name: both limit switches made is a fault, and a press goes on without the false one after the horn
profile: bow-roller
chips: false
steps:
  - inject: anchor.arm_open.stuck-on
  - wait: {until: {anchor.fault: sensors-disagree}, within_s: 1}
  - set: {plant.anchor.switch_down: true}
  - wait: {for_s: 0.9, while: {anchor.down: false}}
  - expect: {anchor.fault: none, anchor.warning: sensor-doubted, boat.horn: true}
  - wait: {until: {plant.anchor.rode_m: {above: 3}}, within_s: 30}
