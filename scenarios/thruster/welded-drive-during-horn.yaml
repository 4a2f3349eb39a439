name: a welded drive loses its power while the horn sounds for the next try
profile: thruster
chips: false
steps:
  - command: {device: thruster, action: deploy}
  - wait: {until: {thruster.state: deployed}, within_s: 62}
  - command: {device: thruster, action: retract}
  - wait: {until: {thruster.state: raising}, within_s: 20}
  - wait: {for_s: 10}
  - inject: [thruster.rpm_demand.welded, thruster.drive_enable.welded]
  - wait: {for_s: 20}
  - command: {device: thruster, action: reset}
  - wait: {for_s: 1}
  - command: {device: thruster, action: retract}
  - wait: {for_s: 0.2}
  - wait: {until: {thruster.fault: propeller-ran-on, thruster.power_on: false}, within_s: 3}
  - wait: {for_s: 8}
  - expect: {plant.thruster.prop_rpm: {below: 5}}
