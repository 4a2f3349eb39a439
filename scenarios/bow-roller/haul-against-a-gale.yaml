name: a haul that a gale brings almost to a stall loses no turn of the count
profile: plain-windlass
chips: false
steps:
  - command: {device: anchor, action: deploy, rode_m: 40}
  - wait: {until: {anchor.state: deployed}, within_s: 100}
  - set: {sea.wind_kn: 45}
  - wait: {for_s: 2}
  - set: {plant.anchor.switch_up: true}
  - wait: {for_s: 1.5}
  - set: {plant.anchor.switch_up: false}
  - wait: {for_s: 2}
  - command: {device: anchor, action: deploy, rode_m: 43}
  - wait: {until: {anchor.busy: false}, within_s: 15}
  - expect: {anchor.rode_uncertain: false, plant.anchor.rode_m: {above: 42.85, below: 43.2}}
