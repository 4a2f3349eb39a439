name: a platform that stops short of home is not stowed, and can be backed off at once
profile: platform
steps:
  - command: {device: platform, action: deploy}
  - wait: {until: {platform.state: deployed}, within_s: 22}
  - inject: platform.blocked
  - command: {device: platform, action: retract}
  - wait: {until: {platform.warning: not-stowed}, within_s: 21, while: {platform.state: {not: stowed}}}
  - wait: {until: {platform.state: stopped, platform.withdraw: false, boat.horn: true}, within_s: 0.1}
  - command: {device: platform, action: deploy}
  - wait: {until: {platform.state: deployed}, within_s: 22}
  - clear: platform.blocked
  - command: {device: platform, action: retract}
  - expect: {reply.accepted: true}
  - wait: {until: {platform.state: stowed}, within_s: 22}
  - expect: {platform.warning: none}
