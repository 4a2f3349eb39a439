name: a gypsy's sensor that drops out in the middle of a fall leaves the count uncertain
profile: windlass
seed: 8156
chips: false
steps:
  - set: {sea.depth_m: 8.55}
  - set: {plant.anchor.clutch_open: true}
  - wait: {for_s: 1.93}
  - expect: {anchor.rode_uncertain: false}
  - inject: anchor.gypsy.stuck-off
  - wait: {for_s: 0.58}
  - clear: anchor.gypsy.stuck-off
  - wait: {for_s: 1}
  - set: {plant.anchor.clutch_open: false}
  - wait: {for_s: 3}
  - expect: {anchor.rode_uncertain: true, anchor.warning: count-uncertain}
