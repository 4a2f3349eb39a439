name: power that really goes under thrust is not taken for a dead sensor
profile: thruster
chips: false
steps:
  - command: {device: thruster, action: deploy}
  - wait: {until: {thruster.state: deployed}, within_s: 62}
  - set: {plant.thruster.lever_percent: 60}
  - wait: {for_s: 3}
  - inject: thruster.heartbeat.dead
  - wait: {until: {thruster.fault: power-lost}, within_s: 1}
