name: an alarm stays listed until it is seen, and a silenced one that stands sounds again
profile: platform
steps:
  - command: {device: platform, action: deploy}
  - wait: {until: {platform.state: deployed}, within_s: 22}
  - set: {boat.speed_kn: 6}
  - wait: {until: {platform.warning: out-at-speed}, within_s: 3}
  - set: {boat.speed_kn: 0}
  - wait: {for_s: 30}
  - expect: {platform.warning: none, platform.unseen: out-at-speed, boat.horn: false}
  - command: {device: boat, action: silence}
  - expect: {platform.unseen: none}
  - set: {boat.speed_kn: 6}
  - wait: {until: {boat.horn: true}, within_s: 3}
  - command: {device: platform, action: silence}
  - wait: {for_s: 599, while: {boat.horn: false}}
  - wait: {until: {boat.horn: true}, within_s: 1.1}
