name: a false speed does not refuse a hand that has just pushed the lever
profile: thruster
chips: false
steps:
  - command: {device: thruster, action: deploy}
  - wait: {until: {thruster.state: deployed}, within_s: 62}
  - set: {boat.speed_kn: 9.7}
  - wait: {for_s: 1}
  - set: {plant.thruster.lever_percent: 60}
  - wait: {for_s: 2}
  - set: {boat.speed_kn: 0}
  - wait: {for_s: 3}
  - expect: {thruster.state: deployed, plant.thruster.thrust_n: {above: 5000}}
