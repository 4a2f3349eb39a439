name: with a leaking tank the thruster still stows, and is not deployed again
profile: thruster
chips: false
steps:
  - command: {device: thruster, action: deploy}
  - wait: {until: {thruster.state: deployed}, within_s: 60}
  - inject: thruster.leaking-tank
  - wait: {for_s: 15}
  - command: {device: thruster, action: retract}
  - wait: {until: {thruster.state: stowed}, within_s: 60}
  - command: {device: thruster, action: deploy}
  - expect: {reply.accepted: false, reply.reason: oil-low}
