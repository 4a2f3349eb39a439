name: a start with the emergency stop pressed does not hide a welded relay
profile: bow-roller
steps:
  - inject: anchor.watchdog.welded
  - set: {plant.boat.estop: true}
  - controller: restart
  - set: {plant.boat.estop: false}
  - wait: {for_s: 0.3}
  - command: {device: anchor, action: reset}
  - wait: {until: {anchor.fault: watchdog-stuck}, within_s: 1, while: {anchor.heartbeat: false}}
