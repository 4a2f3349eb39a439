name: a boat that dashes in, stops hard and anchors at once is marked where she stopped
profile: windlass
steps:
  - set: {boat.speed_kn: 23}
  - wait: {for_s: 6}
  - set: {boat.speed_kn: 0}
  - wait: {for_s: 6}
  - command: {device: anchor, action: deploy, rode_m: 40}
  - wait: {until: {anchor.state: deployed}, within_s: 100, while: {anchor.warning: {not: anchor-dragging}}}
  - expect: {anchor.watching: true, anchor.from_anchor_m: {below: 42}}
