name: a sounder's second echo does not double the rode
profile: plain-windlass
chips: false
steps:
  - set: {sea.depth_m: 4}
  - wait: {for_s: 12}
  - set: {sea.depth_m: 8}
  - wait: {for_s: 1.5}
  - command: {device: anchor, action: deploy, scope: 4}
  - wait: {for_s: 1.5}
  - set: {sea.depth_m: 4}
  - wait: {until: {anchor.state: deployed}, within_s: 60}
  - expect: {plant.anchor.rode_m: {above: 20.5, below: 21.1}}
