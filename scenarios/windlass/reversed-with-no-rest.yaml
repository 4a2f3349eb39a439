name: a reversal with no rest, close to the magnet, costs the count no turn
profile: chain-counter
steps:
  - set: {plant.anchor.switch_down: true}
  - wait: {until: {plant.anchor.rode_m: {above: 4}}, within_s: 12}
  - set: {plant.anchor.switch_down: false}
  - wait: {for_s: 5}
  - set: {plant.anchor.switch_up: true}
  - wait: {for_s: 1.24}
  - set: {plant.anchor.switch_up: false, plant.anchor.switch_down: true}
  - wait: {until: {plant.anchor.rode_m: {above: 5}}, within_s: 6}
  - expect: {anchor.rode_m: {above: 4.85, below: 5.15}}
