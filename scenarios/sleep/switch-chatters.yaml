name: a deck switch that chatters while the gear sleeps is told of
profile: bow-roller
steps:
  - command: {device: anchor, action: sleep}
  - inject: anchor.switch_down.chatter
  - wait: {until: {anchor.warning: switch-stuck}, within_s: 5}
  - expect: {anchor.awake: false, plant.anchor.switchings: 0}
