name: a propeller that stands as it is told is no proof of power
profile: thruster
chips: false
steps:
  - command: {device: thruster, action: deploy}
  - wait: {until: {thruster.state: deployed}, within_s: 62}
  - command: {device: thruster, action: thrust, percent: 0}
  - wait: {for_s: 0.7}
  - inject: thruster.heartbeat.dead
  - wait: {until: {thruster.fault: power-lost}, within_s: 1.1}
