name: an angle that leaps to its order gives no thrust
profile: thruster
chips: false
steps:
  - command: {device: thruster, action: deploy}
  - wait: {until: {thruster.state: deployed}, within_s: 62}
  - set: {plant.thruster.lever_deg: 120}
  - wait: {for_s: 1}
  - set: {plant.thruster.lever_percent: 80}
  - wait: {until: {plant.thruster.azimuth_deg: {above: 20}}, within_s: 3}
  - force: {thruster.azimuth_deg: 120}
  - wait: {for_s: 8}
  - expect: {thruster.fault: azimuth-moved, thruster.drive_enable: false}
