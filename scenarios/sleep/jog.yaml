name: a jog wakes the windlass, and still gets its whole half second
profile: plain-windlass
steps:
  - command: {device: anchor, action: sleep}
  - wait: {for_s: 1}
  - command: {device: anchor, action: jog-down}
  - wait: {until: {anchor.down: true}, within_s: 0.3}
  - wait: {for_s: 0.35, while: {anchor.down: true}}
  - wait: {until: {anchor.down: false}, within_s: 0.2}
