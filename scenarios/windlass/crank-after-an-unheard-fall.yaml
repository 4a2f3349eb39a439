name: a crank that brings in more than was counted out does not make the count certain
profile: windlass
chips: false
steps:
  - inject: anchor.magnet-missing
  - set: {plant.anchor.clutch_open: true}
  - wait: {until: {plant.anchor.rode_m: {above: 4}}, within_s: 5}
  - set: {plant.anchor.clutch_open: false}
  - clear: anchor.magnet-missing
  - wait: {for_s: 6}
  - set: {plant.anchor.crank_m_s: 0.137}
  - wait: {for_s: 18}
  - expect: {anchor.rode_uncertain: true}
