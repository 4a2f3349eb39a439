name: a drive that keeps its speed when the lever is eased is switched off
profile: thruster
chips: false
steps:
  - command: {device: thruster, action: deploy}
  - wait: {until: {thruster.state: deployed}, within_s: 62}
  - set: {plant.thruster.lever_percent: 90}
  - wait: {for_s: 5}
  - inject: thruster.rpm_demand.welded
  - set: {plant.thruster.lever_percent: 15}
  - wait: {until: {thruster.fault: drive-runaway, thruster.drive_enable: false}, within_s: 2}
