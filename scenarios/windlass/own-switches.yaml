name: the boat's own switches anchor and weigh, are counted, and are not taken for a weld
profile: windlass
steps:
  - set: {plant.anchor.switch_down: true}
  - wait: {until: {anchor.state: lowering}, within_s: 0.1}
  - wait: {until: {plant.anchor.rode_m: {above: 12}}, within_s: 40, while: {anchor.fault: none, anchor.warning: none, anchor.down: false}}
  - set: {plant.anchor.switch_down: false}
  - wait: {for_s: 3}
  - expect: {anchor.state: deployed, anchor.rode_m: {above: 11.8, below: 12.4}, anchor.rode_uncertain: false}
  - set: {plant.anchor.switch_up: true}
  - wait: {until: {anchor.state: raising}, within_s: 0.1}
  - command: {device: anchor, action: deploy, rode_m: 20}
  - expect: {reply.accepted: false, reply.reason: own-controls}
  - wait: {until: {plant.anchor.rode_m: {below: 0.01}}, within_s: 40, while: {anchor.fault: none, anchor.warning: none}}
  - set: {plant.anchor.switch_up: false}
  - wait: {until: {anchor.state: stowed, anchor.rode_m: 0}, within_s: 4}
