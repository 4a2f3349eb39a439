name: the crew give the bearing and distance of an anchor, or a radius
profile: plain-windlass
chips: false
steps:
  - set: {sea.wind_kn: 20}
  - command: {device: anchor, action: deploy, rode_m: 40}
  - wait: {until: {anchor.state: deployed}, within_s: 150}
  - wait: {for_s: 20, while: {anchor.warning: none}}
  - command: {device: anchor, action: watch, bearing_deg: 90}
  - expect: {reply.reason: bearing-and-distance}
  - command: {device: anchor, action: watch, bearing_deg: 90, distance_m: 100}
  - expect: {anchor.from_anchor_m: {above: 99, below: 101}, anchor.anchor_bearing_deg: {above: 89, below: 91}}
  - wait: {until: {anchor.warning: anchor-dragging}, within_s: 17}
  - command: {device: anchor, action: watch, bearing_deg: 0, distance_m: 38}
  - wait: {for_s: 30, while: {anchor.warning: none, anchor.watching: true}}
  - expect: {anchor.anchor_latitude_deg: {above: 50.14997, below: 50.15003}}
  - command: {device: anchor, action: watch, radius_m: 45}
  - expect: {anchor.watch_radius_m: 45, anchor.from_anchor_m: {above: 36, below: 40}}
  - set: {plant.anchor.dragging: true}
  - wait: {until: {anchor.warning: anchor-dragging}, within_s: 45}
