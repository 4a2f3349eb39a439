name: thrust eases while the pod swings to a new order, and comes back there
profile: thruster
chips: false
steps:
  - command: {device: thruster, action: deploy}
  - wait: {until: {thruster.state: deployed}, within_s: 62}
  - set: {plant.thruster.lever_percent: 60}
  - wait: {for_s: 3}
  - set: {plant.thruster.lever_deg: -150}
  - wait: {for_s: 1.5}
  - wait: {until: {plant.thruster.azimuth_deg: {below: -135}}, within_s: 4, while: {plant.thruster.thrust_n: {below: 4000}}}
  - wait: {until: {plant.thruster.thrust_n: {above: 10000}}, within_s: 2}
