name: chain that races on the clutch stops a deploy, though most of its pulses are too brief to see
profile: plain-windlass
seed: 11615
spread_percent: 20
chips: false
steps:
  - set: {sea.depth_m: 3.41, sea.wind_kn: 28.8, sea.stream_kn: 1.36, plant.anchor.battery_v: 12}
  - set: {plant.anchor.anchor_mass_scale: 1.07, plant.anchor.chain_mass_scale: 0.85, plant.anchor.chain_length_scale: 1.09}
  - set: {plant.anchor.roller_height_scale: 1.02, plant.anchor.pulse_scale: 1.01, plant.anchor.magnet_scale: 0.7}
  - set: {plant.anchor.home_reach_scale: 0.8, plant.anchor.speed_scale: 0.985, plant.anchor.pull_scale: 0.9}
  - set: {plant.anchor.braking_scale: 0.785}
  - wait: {for_s: 0.23}
  - inject: anchor.clutch-slipping
  - wait: {for_s: 0.07}
  - command: {device: anchor, action: deploy, rode_m: 22}
  - wait: {until: {plant.anchor.rode_m: {above: 8}}, within_s: 30}
  - wait: {until: {anchor.fault: gypsy-erratic}, within_s: 6}
