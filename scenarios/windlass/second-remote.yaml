name: a second remote is counted like the first, and two that pull against each other move nothing
profile: chain-counter
steps:
  - set: {plant.anchor.remote_down: true}
  - wait: {until: {plant.anchor.rode_m: {above: 5}}, within_s: 20}
  - set: {plant.anchor.switch_up: true}
  - wait: {for_s: 5}
  - expect: {plant.anchor.rode_m: {above: 5, below: 5.3}, anchor.rode_m: {above: 4.8, below: 5.4}}
  - set: {plant.anchor.switch_up: false}
  - wait: {until: {plant.anchor.rode_m: {above: 8}}, within_s: 20}
  - set: {plant.anchor.remote_down: false}
  - wait: {for_s: 3}
  - expect: {anchor.rode_m: {above: 7.8, below: 8.4}, anchor.rode_uncertain: false, anchor.state: deployed}
