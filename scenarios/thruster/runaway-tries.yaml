name: a drive that runs on slowly is a weld too, and gets one more try
profile: thruster
chips: false
steps:
  - command: {device: thruster, action: deploy}
  - wait: {until: {thruster.state: deployed}, within_s: 62}
  - set: {plant.thruster.lever_percent: 10}
  - wait: {for_s: 3}
  - inject: [thruster.rpm_demand.welded, thruster.drive_enable.welded]
  - set: {plant.thruster.lever_percent: 0}
  - wait: {until: {thruster.fault: propeller-ran-on, thruster.power_on: false}, within_s: 3}
  - wait: {for_s: 8}
  - expect: {plant.thruster.prop_rpm: {below: 5}}
  - command: {device: thruster, action: reset}
  - wait: {for_s: 2, while: {thruster.power_on: false}}
  - set: {plant.thruster.lever_percent: 10}
  - wait: {for_s: 3}
  - set: {plant.thruster.lever_percent: 0}
  - wait: {until: {thruster.fault: propeller-ran-on, thruster.power_on: false}, within_s: 3}
  - wait: {for_s: 8}
  - expect: {plant.thruster.prop_rpm: {below: 5}}
  - controller: restart
  - command: {device: thruster, action: reset}
  - expect: {reply.accepted: false, reply.reason: still-welded}
