name: when pulses come back in a haul, all the chain that passed without them is in the doubt
profile: chain-counter
chips: false
steps:
  - set: {plant.anchor.switch_down: true}
  - wait: {for_s: 20}
  - set: {plant.anchor.switch_down: false}
  - wait: {for_s: 3}
  - inject: anchor.magnet-missing
  - set: {plant.anchor.switch_up: true}
  - wait: {for_s: 4.3}
  - clear: anchor.magnet-missing
  - wait: {until: {plant.anchor.rode_m: {below: 0.02}}, within_s: 30}
  - set: {plant.anchor.switch_up: false}
  - wait: {for_s: 2}
  - expect: {anchor.state: stopped, anchor.rode_lost: true}
