name: rope is counted by its own length to a turn, and gets more scope than chain
profile: rope-windlass
steps:
  - set: {sea.depth_m: 4.8}
  - wait: {for_s: 12}
  # 6 m at a scope of 4 is 24 m of chain. The 9 m beyond the splice are rope, at a scope of 7.
  - command: {device: anchor, action: deploy}
  - wait: {until: {anchor.state: deployed}, within_s: 90}
  - wait: {for_s: 2}
  - expect: {plant.anchor.rode_m: {above: 30.4, below: 31.1}, anchor.rode_m: {above: 30.4, below: 31.1}, anchor.scope: {above: 5, below: 5.2}}
  - command: {device: anchor, action: deploy, rode_m: 10}
  - wait: {until: {plant.anchor.rode_m: {below: 10.4}, anchor.busy: false}, within_s: 60}
  - expect: {plant.anchor.rode_m: {above: 9.7, below: 10.3}, anchor.rode_uncertain: false}
