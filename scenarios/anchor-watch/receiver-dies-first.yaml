name: a receiver that dies before the anchor is let go is an alarm, and the watch arms when it is back
profile: plain-windlass
chips: false
steps:
  - wait: {for_s: 70, while: {anchor.warning: none}}
  - set: {sea.wind_kn: 20, boat.fix: false}
  - wait: {for_s: 60, while: {anchor.warning: none}}
  - command: {device: anchor, action: deploy, rode_m: 40}
  - wait: {until: {anchor.warning: position-lost}, within_s: 40}
  - wait: {until: {anchor.state: deployed}, within_s: 120, while: {anchor.watching: false}}
  - wait: {for_s: 20}
  - set: {boat.fix: true}
  - wait: {until: {anchor.warning: none, anchor.watching: true}, within_s: 4}
  - expect: {anchor.from_anchor_m: {above: 38, below: 40}}
  - set: {plant.anchor.dragging: true}
  - wait: {until: {anchor.warning: anchor-dragging}, within_s: 130}
