name: short presses to and fro on a free arm are not taken for tries on a stuck one
profile: bow-roller
seed: 32
spread_percent: 20
chips: false
steps:
  - set: {plant.anchor.switch_down: true}
  - wait: {for_s: 2.3}
  - set: {plant.anchor.switch_down: false, plant.anchor.switch_up: true}
  - wait: {for_s: 7.28}
  - set: {plant.anchor.switch_up: false, plant.anchor.switch_down: true}
  - wait: {for_s: 0.16}
  - set: {plant.anchor.switch_down: false}
  - wait: {for_s: 0.54}
  - set: {plant.anchor.switch_up: true}
  - wait: {for_s: 0.84}
  - set: {plant.anchor.switch_up: false}
  - command: {device: anchor, action: open}
  - wait: {until: {anchor.state: ready}, within_s: 25}
