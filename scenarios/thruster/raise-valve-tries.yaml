name: a leg that rises by itself gets one more try, so resets cannot walk it up with the pod turned
profile: thruster
chips: false
steps:
  - command: {device: thruster, action: deploy}
  - wait: {until: {thruster.state: deployed}, within_s: 62}
  - command: {device: thruster, action: thrust, percent: 30, azimuth_deg: 45}
  - wait: {for_s: 2}
  - inject: thruster.raise.welded
  - wait: {until: {thruster.fault: leg-moved}, within_s: 1}
  - wait: {for_s: 1}
  - command: {device: thruster, action: reset}
  - command: {device: thruster, action: retract}
  - expect: {reply.accepted: true}
  - wait: {until: {thruster.fault: leg-moved}, within_s: 1}
  - wait: {for_s: 1}
  - command: {device: thruster, action: reset}
  - expect: {reply.accepted: false, reply.reason: still-welded}
