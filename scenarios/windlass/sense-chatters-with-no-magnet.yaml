name: a haul that only a chattering sense shows may have brought the anchor home
profile: chain-counter
chips: false
steps:
  - set: {plant.anchor.switch_down: true}
  - wait: {for_s: 40}
  - set: {plant.anchor.switch_down: false}
  - wait: {for_s: 3}
  - set: {plant.anchor.switch_up: true}
  - inject: anchor.sense_up.chatter
  - inject: anchor.magnet-missing
  - wait: {until: {plant.anchor.rode_m: {below: 0.02}}, within_s: 50}
  - wait: {for_s: 2}
  - expect: {anchor.rode_lost: true}
