name: no fix for 30 s is an alarm of its own, which clears itself
profile: plain-windlass
chips: false
steps:
  - set: {sea.wind_kn: 20}
  - command: {device: anchor, action: deploy, rode_m: 40}
  - wait: {until: {anchor.state: deployed}, within_s: 150}
  - wait: {for_s: 20, while: {anchor.warning: none}}
  - set: {boat.fix: false}
  - wait: {for_s: 28, while: {anchor.warning: none, anchor.watching: true}}
  - wait: {until: {anchor.warning: position-lost, boat.horn: true}, within_s: 3}
  - expect: {anchor.watching: true, anchor.from_anchor_m: none}
  - set: {boat.fix: true}
  - wait: {until: {anchor.warning: none}, within_s: 3}
  - expect: {anchor.unseen: position-lost}
  - wait: {for_s: 1, while: {anchor.warning: none}}
  - wait: {for_s: 10, while: {anchor.warning: none, anchor.watching: true, boat.horn: false}}
