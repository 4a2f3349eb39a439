name: the platform's sleep outlasts a restart, and a command wakes it and is carried out
profile: platform
steps:
  - command: {device: platform, action: sleep}
  - wait: {for_s: 1}
  - controller: restart
  - wait: {for_s: 3, while: {platform.awake: false, platform.power_on: false}}
  - command: {device: platform, action: deploy}
  - wait: {for_s: 3}
  - command: {device: platform, action: sleep}
  - expect: {reply.accepted: false, reply.reason: still-at-work}
  - wait: {until: {platform.state: deployed}, within_s: 60}
