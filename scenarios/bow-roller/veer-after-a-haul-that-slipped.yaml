name: chain that was hauled by eye on a slipping clutch is not counted as in once the clutch runs
profile: plain-windlass
seed: 9300065
chips: false
steps:
  - set: {sea.depth_m: 8.76, sea.wind_kn: 16.3}
  - inject: anchor.clutch-slipping
  - set: {plant.anchor.switch_down: true}
  - wait: {for_s: 32}
  - set: {plant.anchor.switch_down: false, plant.anchor.switch_up: true}
  - wait: {until: {plant.anchor.rode_m: {above: 57.5}}, within_s: 160}
  - set: {plant.anchor.switch_up: false, plant.anchor.switch_down: true}
  - wait: {for_s: 2, while: {anchor.down: false}}
