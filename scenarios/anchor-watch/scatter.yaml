name: the worst strays of two real receivers are quiet, straight away from the anchor
profile: plain-windlass
chips: false
steps:
  - set: {sea.wind_kn: 20}
  - command: {device: anchor, action: deploy, rode_m: 40}
  - wait: {until: {anchor.state: deployed}, within_s: 150}
  - wait: {for_s: 20, while: {anchor.warning: none}}
  - set: {boat.fix_north_m: -47}
  - wait: {for_s: 12, while: {anchor.warning: none, anchor.watching: true}}
  - set: {boat.fix_north_m: 0}
  - wait: {for_s: 40, while: {anchor.warning: none, anchor.watching: true}}
  - set: {boat.fix_north_m: -22}
  - wait: {for_s: 83, while: {anchor.warning: none, anchor.watching: true}}
  - set: {boat.fix_north_m: 0}
  - wait: {for_s: 40, while: {anchor.warning: none, anchor.watching: true}}
  - set: {plant.anchor.dragging: true}
  - wait: {until: {anchor.warning: anchor-dragging, boat.horn: true}, within_s: 120}
