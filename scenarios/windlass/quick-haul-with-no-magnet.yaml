name: the doubt in a haul with no pulses allows for a quick motor on a charging battery
profile: up-only-windlass
chips: false
steps:
  - set: {sea.wind_kn: 15, plant.anchor.speed_scale: 2, plant.anchor.battery_v: 14.4}
  - set: {plant.anchor.clutch_open: true}
  - wait: {until: {plant.anchor.rode_m: {above: 25}}, within_s: 15}
  - set: {plant.anchor.clutch_open: false}
  - wait: {for_s: 6}
  - inject: anchor.magnet-missing
  - set: {plant.anchor.switch_up: true}
  - wait: {until: {plant.anchor.rode_m: {below: 0.02}}, within_s: 40}
  - set: {plant.anchor.switch_up: false}
  - wait: {for_s: 2}
  - expect: {anchor.rode_lost: true}
