name: a watchdog relay that gives no power, or cannot open, is a fault
profile: platform
steps:
  - inject: platform.heartbeat.dead
  - wait: {until: {platform.fault: power-lost}, within_s: 1}
  - clear: platform.heartbeat.dead
  - wait: {for_s: 1}
  - command: {device: platform, action: reset}
  - inject: platform.watchdog.welded
  - command: {device: platform, action: sleep}
  - command: {device: platform, action: wake}
  - wait: {until: {platform.fault: watchdog-stuck}, within_s: 1.2}
