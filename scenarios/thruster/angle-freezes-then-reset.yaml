name: an angle that has frozen gives no thrust after the reset, even where it says that the pod points
profile: thruster
chips: false
steps:
  - command: {device: thruster, action: deploy}
  - wait: {until: {thruster.state: deployed}, within_s: 62}
  - set: {plant.thruster.lever_deg: 90, plant.thruster.lever_percent: 60}
  - wait: {until: {plant.thruster.azimuth_deg: {above: 40}}, within_s: 3}
  - inject: thruster.azimuth_deg.frozen
  - wait: {until: {thruster.fault: azimuth-stuck}, within_s: 2}
  - set: {plant.thruster.lever_percent: 0, plant.thruster.lever_deg: 40}
  - wait: {for_s: 1}
  - command: {device: thruster, action: reset}
  - wait: {for_s: 0.5}
  - set: {plant.thruster.lever_percent: 60}
  - wait: {for_s: 8, while: {thruster.rpm_demand: 0}}
