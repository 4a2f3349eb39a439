name: an angle that freezes just off its order does not let the pod be nudged round
profile: thruster
chips: false
steps:
  - command: {device: thruster, action: deploy}
  - wait: {until: {thruster.state: deployed}, within_s: 62}
  - force: {thruster.azimuth_deg: 0, thruster.lever_deg: 1.7}
  - set: {plant.thruster.lever_percent: 60}
  - wait: {until: {thruster.fault: azimuth-stuck}, within_s: 5, while: {plant.thruster.azimuth_deg: {below: 20}}}
