name: a false echo at the moment of the deploy does not shorten the scope
profile: plain-windlass
chips: false
steps:
  - wait: {for_s: 11}
  - set: {sea.depth_m: 1.9}
  - wait: {for_s: 2}
  - command: {device: anchor, action: deploy, scope: 3}
  - set: {sea.depth_m: 8}
  - wait: {until: {anchor.state: deployed}, within_s: 80}
  - expect: {plant.anchor.rode_m: {above: 27}}
