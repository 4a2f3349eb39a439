name: a swing of 180° is quiet, and a drag on the new side is caught
profile: plain-windlass
chips: false
steps:
  - set: {sea.wind_kn: 20}
  - command: {device: anchor, action: deploy, rode_m: 40}
  - wait: {until: {anchor.state: deployed}, within_s: 150}
  - wait: {for_s: 20, while: {anchor.warning: none}}
  - expect: {boat.north_m: {below: -35}}
  - set: {sea.wind_from_deg: 180}
  - wait: {for_s: 240, while: {anchor.warning: none, anchor.watching: true}}
  - expect: {boat.north_m: {above: 35}, anchor.from_anchor_m: {above: 35, below: 40}, anchor.anchor_bearing_deg: {above: 170, below: 190}}
  - set: {plant.anchor.dragging: true}
  - wait: {until: {anchor.warning: anchor-dragging, boat.horn: true}, within_s: 120}
