name: a short scope that was chosen is quiet, one that the tide makes is an alarm, and veering ends it
profile: plain-windlass
chips: false
steps:
  - command: {device: anchor, action: deploy, rode_m: 20}
  - wait: {until: {anchor.state: deployed}, within_s: 120}
  - wait: {for_s: 60, while: {anchor.warning: none}}
  - set: {sea.depth_m: 30}
  - wait: {for_s: 5}
  - set: {sea.depth_m: 8}
  - wait: {for_s: 60, while: {anchor.warning: none}}
  - set: {sea.depth_m: 12}
  - wait: {until: {anchor.warning: scope-short, boat.horn: true}, within_s: 45}
  - command: {device: anchor, action: deploy, rode_m: 45}
  - wait: {until: {anchor.state: deployed, anchor.rode_m: {above: 44}}, within_s: 70}
  - wait: {for_s: 60, while: {anchor.warning: none}}
