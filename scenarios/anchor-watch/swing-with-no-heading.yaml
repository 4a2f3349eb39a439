name: with no heading the radius takes in the antenna, a swing is quiet, and a drag is as quickly caught
profile: plain-windlass
chips: false
steps:
  - set: {sea.wind_kn: 20, boat.compass: false}
  - command: {device: anchor, action: deploy, rode_m: 40}
  - wait: {until: {anchor.state: deployed}, within_s: 150}
  - wait: {for_s: 20, while: {anchor.warning: none}}
  - expect: {boat.heading_deg: none, anchor.watch_radius_m: {above: 75, below: 77}, anchor.from_anchor_m: {above: 47, below: 52}}
  - set: {sea.wind_kn: 5, sea.stream_kn: 3, sea.stream_from_deg: 180}
  - wait: {for_s: 300, while: {anchor.warning: none, anchor.watching: true}}
  - expect: {boat.north_m: {above: 35}, anchor.from_anchor_m: {above: 47, below: 53}}
  - set: {plant.anchor.dragging: true}
  - wait: {until: {anchor.warning: anchor-dragging, boat.horn: true}, within_s: 120}
