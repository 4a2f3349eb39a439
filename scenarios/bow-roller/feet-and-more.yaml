name: a rode in feet, and then so much more
profile: plain-windlass
steps:
  - set: {sea.depth_ft: 12}
  - command: {device: anchor, action: deploy, rode_ft: 40}
  - expect: {anchor.target_m: {above: 12.19, below: 12.2}, depth_ft: {above: 11, below: 13}}
  - wait: {until: {anchor.state: deployed}, within_min: 1}
  - command: {device: anchor, action: deploy, more_ft: 10}
  - wait: {until: {anchor.state: lowering}, within_s: 5}
  - wait: {until: {anchor.state: deployed}, within_s: 20}
  - expect: {plant.anchor.rode_ft: {above: 48.5, below: 52}, anchor.rode_m: {above: 48.5 ft, below: 52 ft}}
  - command: {device: anchor, action: deploy, more_m: 50}
  - expect: {reply.reason: too-deep}
  - command: {device: anchor, action: deploy, more_m: 5, scope: 5}
  - expect: {reply.reason: rode-and-scope, anchor.busy: false}
