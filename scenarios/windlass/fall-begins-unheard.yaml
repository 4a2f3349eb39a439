name: chain that fell before the gypsy's sensor recovered is missing from the count, and the rest is counted
profile: chain-counter
seed: 9105
chips: false
steps:
  - set: {sea.depth_m: 2.13, sea.wind_kn: 28.2, sea.wave_m: 0.432}
  - inject: anchor.gypsy.stuck-off
  - wait: {for_s: 8.61}
  - set: {plant.anchor.clutch_open: true}
  - wait: {for_s: 1.93}
  - clear: anchor.gypsy.stuck-off
  - wait: {for_s: 7}
  - expect: {anchor.rode_m: {above: 11.7, below: 12.9}, plant.anchor.rode_m: {above: 15.4, below: 16.6}}
