name: a second echo that hides the bite does not move the anchor's place
profile: chain-counter
steps:
  - set: {sea.depth_m: 25, sea.wind_kn: 20, plant.anchor.clutch_open: true}
  - wait: {until: {plant.anchor.rode_m: {above: 20}}, within_s: 30}
  - set: {sea.depth_m: 50}
  - wait: {for_s: 1}
  - set: {sea.depth_m: 25}
  - wait: {until: {plant.anchor.rode_m: {above: 32}}, within_s: 30}
  - set: {plant.anchor.clutch_open: false}
  - expect: {anchor.watching: false}
  - wait: {until: {anchor.watching: true}, within_s: 12}
  - expect: {anchor.anchor_latitude_deg: {above: 50.14998, below: 50.15002}}
