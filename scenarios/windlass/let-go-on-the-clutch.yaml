name: chain that falls on the clutch is counted outward, with no fault and no alarm
profile: windlass
steps:
  - set: {sea.wind_kn: 15}
  - set: {plant.anchor.clutch_open: true}
  - wait: {until: {plant.anchor.rode_m: {above: 25}}, within_s: 15, while: {anchor.fault: none, anchor.warning: none}}
  - expect: {anchor.state: lowering}
  - set: {plant.anchor.clutch_open: false}
  - wait: {for_s: 3}
  - expect: {anchor.state: deployed, anchor.rode_m: {above: 24.6, below: 25.4}, anchor.rode_uncertain: false}
