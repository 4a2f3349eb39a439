name: a switch that is held on the docked anchor leaves the count certain for the next anchoring
profile: chain-counter
steps:
  - set: {plant.anchor.switch_up: true}
  - wait: {for_s: 5}
  - set: {plant.anchor.switch_up: false}
  - wait: {for_s: 0.5}
  - set: {plant.anchor.switch_down: true}
  - wait: {until: {plant.anchor.rode_m: {above: 4}}, within_s: 15, while: {anchor.rode_uncertain: false}}
