name: a push of the lever tries the drive past a dead power_on
profile: thruster
chips: false
steps:
  - command: {device: thruster, action: deploy}
  - wait: {until: {thruster.state: deployed}, within_s: 62}
  - inject: thruster.power_on.stuck-off
  - wait: {until: {thruster.fault: power-lost}, within_s: 1}
  - set: {plant.thruster.lever_percent: 60}
  - wait: {for_s: 5}
  - expect: {thruster.fault: none, plant.thruster.thrust_n: {above: 5000}}
