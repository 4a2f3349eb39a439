name: an angle that leaps to the centre does not outvote its switch
profile: thruster
chips: false
steps:
  - command: {device: thruster, action: deploy}
  - wait: {until: {thruster.state: deployed}, within_s: 62}
  - set: {plant.thruster.lever_deg: 120, plant.thruster.lever_percent: 30}
  - wait: {for_s: 6}
  - set: {plant.thruster.lever_percent: 0}
  - wait: {for_s: 3}
  - command: {device: thruster, action: retract}
  - wait: {until: {plant.thruster.azimuth_deg: {below: 90}}, within_s: 10}
  - force: {thruster.azimuth_deg: 0}
  - wait: {for_s: 5, while: {thruster.raise: false}}
  - expect: {thruster.fault: azimuth-moved}
  - command: {device: thruster, action: reset}
  - command: {device: thruster, action: retract}
  - wait: {for_s: 20, while: {thruster.raise: false}}
