name: a power_on that chatters is set aside, so a command that wakes the gear is carried out now and not when the chatter ends
profile: platform
steps:
  - command: {device: platform, action: sleep}
  - inject: platform.power_on.chatter
  - wait: {for_s: 2}
  - command: {device: platform, action: deploy}
  - wait: {until: {platform.state: deployed}, within_s: 22}
  - expect: {platform.warning: sensor-doubted}
  - clear: platform.power_on.chatter
  - wait: {until: {platform.warning: none}, within_s: 1}
