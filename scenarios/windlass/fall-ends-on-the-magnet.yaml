name: a fall that ends with the gypsy on its magnet loses no turn when the chain is hauled
profile: chain-counter
steps:
  - set: {plant.anchor.magnet_scale: 1.5, plant.anchor.clutch_open: true}
  - wait: {until: {plant.anchor.rode_m: {above: 4}, anchor.gypsy: false}, within_s: 10}
  - wait: {until: {anchor.gypsy: true}, within_s: 1}
  - set: {plant.anchor.clutch_open: false}
  - wait: {for_s: 6}
  - expect: {anchor.gypsy: true, anchor.rode_uncertain: false}
  - set: {plant.anchor.switch_up: true}
  - wait: {until: {plant.anchor.rode_m: {below: 2}}, within_s: 10}
  - set: {plant.anchor.switch_up: false}
  - wait: {for_s: 3}
  - expect: {plant.anchor.rode_m: {above: 1.85, below: 2}, anchor.rode_m: {above: 1.7, below: 2.15}}
