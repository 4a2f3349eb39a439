name: a lever that is worked while the thruster sleeps is told so, and wakes nothing
profile: thruster
chips: false
steps:
  - command: {device: thruster, action: sleep}
  - wait: {for_s: 1}
  - set: {plant.thruster.lever_percent: 60}
  - wait: {until: {thruster.warning: asleep, boat.horn: true}, within_s: 0.2}
  - wait: {for_s: 3, while: {thruster.awake: false, plant.thruster.switchings: 0}}
  - command: {device: thruster, action: deploy}
  - wait: {until: {thruster.state: deployed}, within_s: 62}
  - wait: {for_s: 2, while: {thruster.rpm_demand: 0}}
