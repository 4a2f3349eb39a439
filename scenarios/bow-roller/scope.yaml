name: a scope is turned into a length, which can be changed at anchor once the depth is steady
profile: bow-roller
steps:
  - set: {sea.depth_m: 2.8}
  - wait: {for_s: 12}
  - command: {device: anchor, action: deploy, scope: 3}
  - wait: {until: {anchor.state: deployed}, within_s: 50}
  - expect: {plant.anchor.rode_m: {above: 11.67, below: 12.33}, anchor.scope: {above: 2.9, below: 3.1}}
  - set: {sea.depth_m: 1}
  - wait: {for_s: 2}
  - set: {sea.depth_m: 2.8}
  - command: {device: anchor, action: deploy, scope: 2}
  - expect: {reply.accepted: false, reply.reason: depth-unsteady}
  - wait: {for_s: 12}
  - command: {device: anchor, action: deploy, scope: 2}
  - wait: {until: {anchor.state: raising}, within_s: 4}
  - wait: {until: {anchor.state: deployed}, within_s: 15}
  - expect: {plant.anchor.rode_m: {above: 7.67, below: 8.33}}
  - command: {device: anchor, action: deploy, scope: 3, rode_m: 20}
  - expect: {reply.accepted: false, reply.reason: rode-and-scope}
  - set: {sea.depth_m: 40}
  - command: {device: anchor, action: deploy}
  - expect: {reply.accepted: false, reply.reason: too-deep}
