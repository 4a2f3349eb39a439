name: an angle that has jumped gives no thrust after the reset
profile: thruster
chips: false
steps:
  - command: {device: thruster, action: deploy}
  - wait: {until: {thruster.state: deployed}, within_s: 62}
  - set: {plant.thruster.lever_deg: 90, plant.thruster.lever_percent: 60}
  - wait: {for_s: 5}
  - inject: thruster.azimuth_deg.jump
  - wait: {until: {thruster.fault: azimuth-moved}, within_s: 1}
  - set: {plant.thruster.lever_percent: 0}
  - wait: {for_s: 1}
  - command: {device: thruster, action: reset}
  - wait: {for_s: 0.5}
  - set: {plant.thruster.lever_percent: 60}
  - wait: {for_s: 12, while: {thruster.rpm_demand: 0}}
  - expect: {thruster.state: fault}
