name: a pod that runs on past its order loses its thrust before that points astray
profile: thruster
chips: false
steps:
  - command: {device: thruster, action: deploy}
  - wait: {until: {thruster.state: deployed}, within_s: 62}
  - set: {plant.thruster.lever_deg: 100, plant.thruster.lever_percent: 100}
  - wait: {for_s: 3}
  - inject: thruster.stuck-slew-valve
  - wait: {until: {thruster.fault: azimuth-moved}, within_s: 1, while: {plant.thruster.azimuth_deg: {below: 108}}}
