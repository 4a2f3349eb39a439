name: each wake proves the thruster's watchdog relay, whose weld power_cut would hide
profile: thruster
steps:
  - inject: thruster.watchdog.welded
  - command: {device: thruster, action: sleep}
  - wait: {for_s: 2}
  - expect: {thruster.power_on: false, thruster.fault: none}
  - set: {plant.thruster.enable: true}
  - wait: {until: {thruster.fault: watchdog-stuck}, within_s: 1, while: {thruster.heartbeat: false}}
  - wait: {until: {thruster.power_on: false}, within_s: 0.1}
