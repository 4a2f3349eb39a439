name: each wake proves the anchor's watchdog relay, whose weld power_cut would hide
profile: bow-roller
steps:
  - inject: anchor.watchdog.welded
  - command: {device: anchor, action: sleep}
  - wait: {for_s: 2}
  - expect: {anchor.power_on: false, anchor.fault: none}
  - set: {plant.anchor.enable: true}
  - wait: {until: {anchor.fault: watchdog-stuck}, within_s: 1, while: {anchor.heartbeat: false}}
  - wait: {until: {anchor.power_on: false}, within_s: 0.1}
