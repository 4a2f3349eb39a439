name: a boat that checks her way hard just before letting go is not taken for a leap of the fixes
profile: chain-counter
steps:
  - set: {boat.speed_kn: 10, sea.wind_kn: 15}
  - wait: {for_s: 70}
  - set: {boat.speed_kn: 4}
  - wait: {for_s: 15}
  - set: {boat.speed_kn: 0, plant.anchor.clutch_open: true}
  - wait: {until: {anchor.watching: true}, within_s: 10}
  - expect: {anchor.from_anchor_m: {below: 4}}
