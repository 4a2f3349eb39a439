name: the anchor's sleep outlasts a restart, and a command wakes it and is carried out
profile: bow-roller
steps:
  - command: {device: anchor, action: sleep}
  - wait: {for_s: 1}
  - controller: restart
  - wait: {for_s: 3, while: {anchor.awake: false, anchor.power_on: false}}
  - command: {device: anchor, action: deploy, rode_m: 5}
  - wait: {for_s: 3}
  - command: {device: anchor, action: sleep}
  - expect: {reply.accepted: false, reply.reason: still-at-work}
  - wait: {until: {anchor.state: deployed}, within_s: 60}
