name: a start with the emergency stop pressed does not hide a welded relay
profile: bow-roller
steps:
  - inject: anchor.watchdog.welded
  - set: {plant.boat.estop: true}
  - controller: restart
  - set: {plant.boat.estop: false}
  - wait: {for_s: 1}
  - command: {device: anchor, action: reset}
  - expect: {reply.accepted: false, reply.reason: watchdog-stuck}
