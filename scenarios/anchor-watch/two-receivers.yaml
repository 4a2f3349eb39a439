name: of two receivers 9 m apart it follows one, and changes to the other quietly
profile: plain-windlass
chips: false
steps:
  - set: {sea.wind_kn: 20, boat.second_receiver_m: 9}
  - command: {device: anchor, action: deploy, rode_m: 40}
  - wait: {until: {anchor.state: deployed}, within_s: 150}
  - wait: {for_s: 20, while: {anchor.warning: none}}
  - wait: {for_s: 60, while: {anchor.warning: none, anchor.watching: true, anchor.from_anchor_m: {above: 35, below: 40}}}
  - set: {boat.first_receiver: false}
  - wait: {for_s: 10, while: {anchor.warning: none, anchor.watching: true}}
  - wait: {for_s: 60, while: {anchor.warning: none, anchor.watching: true, anchor.from_anchor_m: {above: 26, below: 31}}}
  - set: {boat.first_receiver: true}
  - wait: {for_s: 60, while: {anchor.warning: none, anchor.watching: true, anchor.from_anchor_m: {above: 26, below: 31}}}
