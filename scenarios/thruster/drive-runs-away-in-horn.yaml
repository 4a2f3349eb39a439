name: a drive that runs away while the horn sounds for a retraction is switched off
profile: thruster
chips: false
steps:
  - command: {device: thruster, action: deploy}
  - wait: {until: {thruster.state: deployed}, within_s: 62}
  - command: {device: thruster, action: thrust, percent: 10}
  - wait: {for_s: 1}
  - command: {device: thruster, action: retract}
  - wait: {for_s: 0.8}
  - inject: thruster.rpm_demand.welded
  - wait: {until: {thruster.fault: drive-runaway, thruster.drive_enable: false}, within_s: 0.7}
