name: with the anchor home it takes a radius to watch a mooring
profile: plain-windlass
chips: false
steps:
  - wait: {for_s: 3, while: {anchor.warning: none}}
  - command: {device: anchor, action: watch}
  - expect: {reply.reason: anchor-not-down}
  - command: {device: anchor, action: watch, radius_m: 30}
  - wait: {for_s: 30, while: {anchor.warning: none, anchor.watching: true}}
  - set: {boat.speed_kn: 1}
  - wait: {for_s: 55, while: {anchor.warning: none, anchor.watching: true}}
  - wait: {until: {anchor.warning: anchor-dragging}, within_s: 25}
  - command: {device: anchor, action: unwatch}
  - expect: {anchor.warning: none}
