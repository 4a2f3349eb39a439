name: the thruster's sleep outlasts a restart, and a command wakes it and is carried out
profile: thruster
steps:
  - command: {device: thruster, action: sleep}
  - wait: {for_s: 1}
  - controller: restart
  - wait: {for_s: 3, while: {thruster.awake: false, thruster.power_on: false}}
  - command: {device: thruster, action: deploy}
  - wait: {for_s: 3}
  - command: {device: thruster, action: sleep}
  - expect: {reply.accepted: false, reply.reason: still-at-work}
  - wait: {until: {thruster.state: deployed}, within_s: 60}
