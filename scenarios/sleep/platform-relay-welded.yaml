name: each wake proves the platform's watchdog relay, whose weld power_cut would hide
profile: platform
steps:
  - inject: platform.watchdog.welded
  - command: {device: platform, action: sleep}
  - wait: {for_s: 2}
  - expect: {platform.power_on: false, platform.fault: none}
  - set: {plant.platform.enable: true}
  - wait: {until: {platform.fault: watchdog-stuck}, within_s: 1, while: {platform.heartbeat: false}}
  - wait: {until: {platform.power_on: false}, within_s: 0.1}
