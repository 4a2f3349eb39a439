name: a rising tide calls for so much more chain, and nothing moves
profile: plain-windlass
chips: false
steps:
  - command: {device: anchor, action: deploy, rode_m: 30}
  - set: {sea.depth_m: 5}
  - wait: {until: {anchor.state: deployed}, within_s: 120}
  - wait: {for_s: 15, while: {anchor.warning: none}}
  - expect: {anchor.more_chain_m: 0}
  - set: {sea.depth_m: 10}
  - wait: {until: {anchor.warning: scope-short}, within_s: 45}
  - expect: {anchor.more_chain_m: 15}
  - wait: {for_s: 30, while: {anchor.down: false}}
  - command: {device: anchor, action: deploy, rode_m: 45}
  - wait: {until: {anchor.rode_m: {above: 44.5}}, within_s: 60}
  - wait: {for_s: 5}
  - wait: {for_s: 40, while: {anchor.warning: none, anchor.more_chain_m: 0}}
