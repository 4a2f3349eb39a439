name: a gypsy that turns on past home has no chain on it, and the count is lost
profile: windlass
steps:
  - command: {device: anchor, action: deploy, rode_m: 3}
  - wait: {until: {anchor.state: deployed}, within_s: 19}
  - wait: {for_s: 3}
  - set: {plant.anchor.chain_off: true}
  - set: {plant.anchor.switch_up: true}
  - wait: {until: {anchor.rode_lost: true, anchor.rode_uncertain: true}, within_s: 10}
  - set: {plant.anchor.switch_up: false}
  - wait: {for_s: 3}
  - set: {plant.anchor.chain_off: false}
  - expect: {anchor.state: unknown, plant.anchor.rode_m: {above: 2.7, below: 3.3}}
  - command: {device: anchor, action: set-rode, rode_m: 3}
  - expect: {anchor.state: deployed}
