name: a hand crank shows no direction, so the count is held and called uncertain
profile: windlass
steps:
  - command: {device: anchor, action: deploy, rode_m: 6}
  - wait: {until: {anchor.state: deployed}, within_s: 28}
  - wait: {for_s: 3}
  - set: {plant.anchor.crank_m_s: 0.2}
  - wait: {until: {plant.anchor.rode_m: {below: 3}}, within_s: 20, while: {anchor.fault: none}}
  - set: {plant.anchor.crank_m_s: 0}
  - wait: {for_s: 3}
  - expect: {anchor.rode_m: {above: 5.7, below: 6.3}, anchor.rode_uncertain: true, anchor.warning: count-uncertain}
  - command: {device: anchor, action: set-rode, rode_m: 3}
  - expect: {anchor.rode_uncertain: false, anchor.rode_m: {above: 2.99, below: 3.01}}
