name: a platform that is left down at speed sounds the horn, and does not move by itself
profile: platform
steps:
  - command: {device: platform, action: deploy}
  - wait: {until: {platform.state: deployed}, within_s: 22}
  - set: {boat.speed_kn: 6}
  - wait: {for_s: 1.5, while: {platform.warning: none}}
  - wait: {until: {platform.warning: out-at-speed, boat.horn: true}, within_s: 3}
  - wait: {for_s: 30, while: {platform.state: deployed}}
  - command: {device: platform, action: retract}
  - expect: {reply.accepted: true}
  - wait: {until: {platform.state: stowed}, within_s: 22}
  - expect: {platform.warning: none}
