name: a drag at 0.5 kn is alarmed within 2 minutes, sounds again after a silence, and outlasts veering and motoring
profile: plain-windlass
chips: false
steps:
  - set: {sea.wind_kn: 20}
  - command: {device: anchor, action: deploy, rode_m: 40}
  - wait: {until: {anchor.state: deployed}, within_s: 150}
  - wait: {for_s: 20, while: {anchor.warning: none}}
  - set: {plant.anchor.dragging: true}
  - wait: {for_s: 90, while: {anchor.warning: none}}
  - wait: {until: {anchor.warning: anchor-dragging, boat.horn: true}, within_s: 30}
  - set: {plant.anchor.dragging: false}
  - command: {device: anchor, action: silence}
  - wait: {for_s: 1}
  - wait: {for_s: 50, while: {boat.horn: false}}
  - wait: {until: {boat.horn: true}, within_s: 9}
  - command: {device: anchor, action: deploy, rode_m: 52}
  - wait: {until: {anchor.rode_m: {above: 51.5}}, within_s: 60, while: {anchor.warning: anchor-dragging}}
  - set: {plant.anchor.motoring: 1}
  - wait: {for_s: 120, while: {anchor.warning: anchor-dragging}}
  - expect: {anchor.from_anchor_m: {below: 76}, anchor.watch_radius_m: {above: 76}}
  - command: {device: anchor, action: reset}
  - wait: {for_s: 2, while: {anchor.warning: anchor-dragging}}
  - set: {plant.anchor.motoring: 0}
  - wait: {for_s: 60, while: {anchor.warning: anchor-dragging}}
  - command: {device: anchor, action: watch}
  - wait: {for_s: 1}
  - wait: {for_s: 60, while: {anchor.warning: none, anchor.watching: true, boat.horn: false}}
  - expect: {anchor.from_anchor_m: {above: 48, below: 53}}
