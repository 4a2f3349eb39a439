name: one fix at 0°, 0°, or a mile off, is not even shown
profile: plain-windlass
chips: false
steps:
  - set: {sea.wind_kn: 20}
  - command: {device: anchor, action: deploy, rode_m: 40}
  - wait: {until: {anchor.state: deployed}, within_s: 150}
  - wait: {for_s: 20, while: {anchor.warning: none}}
  - set: {boat.fix_at_zero: true}
  - wait: {for_s: 1, while: {anchor.warning: none, anchor.watching: true, anchor.from_anchor_m: {below: 41}}}
  - set: {boat.fix_at_zero: false}
  - wait: {for_s: 5, while: {anchor.warning: none, anchor.watching: true, anchor.from_anchor_m: {below: 41}}}
  - set: {boat.fix_east_m: 1852}
  - wait: {for_s: 1, while: {anchor.warning: none, anchor.watching: true, anchor.from_anchor_m: {below: 41}}}
  - set: {boat.fix_east_m: 0}
  - wait: {for_s: 40, while: {anchor.warning: none, anchor.watching: true, anchor.from_anchor_m: {below: 41}}}
