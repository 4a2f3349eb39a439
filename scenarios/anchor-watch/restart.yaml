name: a restart keeps the anchor's place, awaits a fix for 60 s, and keeps an alarm
profile: plain-windlass
chips: false
steps:
  - set: {sea.wind_kn: 20}
  - command: {device: anchor, action: deploy, rode_m: 40}
  - wait: {until: {anchor.state: deployed}, within_s: 150}
  - wait: {for_s: 20, while: {anchor.warning: none}}
  - set: {plant.anchor.dragging: true}
  - wait: {for_s: 60, while: {anchor.warning: none}}
  - set: {plant.anchor.dragging: false}
  - set: {boat.fix: false}
  - controller: restart
  - wait: {for_s: 57, while: {anchor.warning: none, anchor.watching: true}}
  - wait: {until: {anchor.warning: position-lost}, within_s: 4}
  - set: {boat.fix: true}
  - wait: {until: {anchor.warning: none}, within_s: 4}
  - expect: {anchor.from_anchor_m: {above: 50, below: 56}}
  - set: {plant.anchor.dragging: true}
  - wait: {until: {anchor.warning: anchor-dragging}, within_s: 65}
  - set: {plant.anchor.dragging: false}
  - wait: {for_s: 1}
  - controller: restart
  - wait: {until: {anchor.warning: anchor-dragging, boat.horn: true}, within_s: 2}
