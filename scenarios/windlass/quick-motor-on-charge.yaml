name: a motor that hauls at more than twice the derived speed is not taken for an erratic sensor
profile: up-only-windlass
seed: 21040
spread_percent: 20
chips: false
steps:
  - set: {sea.depth_m: 10.8, plant.anchor.battery_v: 14.1}
  - set: {plant.anchor.pulse_scale: 0.98, plant.anchor.magnet_scale: 1.24, plant.anchor.speed_scale: 2}
  - set: {plant.anchor.clutch_open: true}
  - wait: {until: {plant.anchor.rode_m: {above: 10}}, within_s: 10}
  - set: {plant.anchor.clutch_open: false}
  - wait: {for_s: 6}
  - set: {plant.anchor.remote_up: true}
  - wait: {until: {plant.anchor.rode_m: {below: 0.02}}, within_s: 15, while: {anchor.rode_uncertain: false}}
  - set: {plant.anchor.remote_up: false}
  - wait: {until: {anchor.state: stowed}, within_s: 5}
