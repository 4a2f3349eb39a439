name: with no depth the watch arms by the rode alone
profile: plain-windlass
chips: false
steps:
  - inject: boat.depth.lost
  - wait: {for_s: 8, while: {anchor.warning: none}}
  - set: {sea.wind_kn: 20}
  - command: {device: anchor, action: deploy, rode_m: 40}
  - wait: {until: {anchor.state: deployed}, within_s: 150}
  - wait: {for_s: 20, while: {anchor.warning: none}}
  - expect: {boat.depth_m: none, anchor.watch_radius_m: {above: 64.5, below: 65.5}}
  - set: {plant.anchor.dragging: true}
  - wait: {until: {anchor.warning: anchor-dragging}, within_s: 130}
