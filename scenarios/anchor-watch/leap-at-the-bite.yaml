name: a leap of the fixes as the anchor bites does not move its place
profile: plain-windlass
chips: false
steps:
  - set: {sea.wind_kn: 20}
  - command: {device: anchor, action: deploy, rode_m: 40}
  - wait: {until: {plant.anchor.rode_m: {above: 7}}, within_s: 60}
  - set: {boat.fix_north_m: 45}
  - wait: {until: {anchor.watching: true}, within_s: 10}
  - wait: {for_s: 3, while: {anchor.warning: none}}
  - set: {boat.fix_north_m: 0}
  - wait: {until: {anchor.state: deployed}, within_s: 120}
  - wait: {for_s: 120, while: {anchor.warning: none, anchor.watching: true}}
  - expect: {anchor.from_anchor_m: {above: 35, below: 43}}
