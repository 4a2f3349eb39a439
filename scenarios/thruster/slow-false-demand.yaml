name: a false demand that is slower than the windmilling propeller is let go as soon as the hold stops gaining
profile: thruster
chips: false
steps:
  - set: {boat.speed_kn: 3.99}
  - command: {device: thruster, action: deploy}
  - wait: {until: {thruster.state: deployed}, within_s: 60}
  - command: {device: thruster, action: thrust, percent: 60}
  - wait: {until: {thruster.rpm_demand: {above: 15}}, within_s: 1}
  - inject: thruster.rpm_demand.welded
  - command: {device: thruster, action: stop}
  - wait: {for_s: 6}
  - command: {device: thruster, action: retract}
  - wait: {until: {thruster.drive_enable: true}, within_s: 3}
  - wait: {until: {thruster.drive_enable: false}, within_s: 0.5}
  - wait: {until: {thruster.fault: propeller-not-stopped}, within_s: 3, while: {thruster.drive_enable: false, thruster.raise: false}}
