name: chain that falls just after the motor has stopped is not taken for its overrun
profile: windlass
steps:
  - set: {plant.anchor.switch_down: true}
  - wait: {for_s: 3}
  - set: {plant.anchor.switch_down: false, plant.anchor.clutch_open: true}
  - wait: {until: {plant.anchor.rode_m: {above: 8}}, within_s: 10}
  - set: {plant.anchor.clutch_open: false}
  - wait: {for_s: 3}
  - expect: {anchor.rode_m: {above: 7.2, below: 8.6}, anchor.fault: none}
