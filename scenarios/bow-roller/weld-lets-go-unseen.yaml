name: a plain windlass has no power while its anchor is home, so a brief weld cannot let it go unseen
profile: plain-windlass
chips: false
steps:
  - wait: {for_s: 1}
  - inject: anchor.down.welded
  - wait: {for_s: 0.4}
  - clear: anchor.down.welded
  - wait: {for_s: 8, while: {anchor.state: stowed, plant.anchor.rode_m: {below: 0.01}}}
  - set: {plant.anchor.switch_down: true}
  - wait: {until: {plant.anchor.rode_m: {above: 0.5}}, within_s: 2}
