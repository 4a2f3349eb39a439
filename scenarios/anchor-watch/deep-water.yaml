name: an anchor that is left hanging in deep water has not been weighed, and is still watched
profile: plain-windlass
chips: false
steps:
  - set: {sea.wind_kn: 20}
  - command: {device: anchor, action: deploy, rode_m: 40}
  - wait: {until: {anchor.state: deployed}, within_s: 150}
  - wait: {for_s: 20, while: {anchor.warning: none}}
  - set: {sea.depth_m: 60}
  - wait: {for_s: 30, while: {anchor.watching: true}}
  - expect: {anchor.watch_radius_m: {above: 61, below: 63}}
  - set: {boat.fix_north_m: -40}
  - wait: {until: {anchor.warning: anchor-dragging}, within_s: 60}
