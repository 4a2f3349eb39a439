name: after a restart midway it is stopped, and can be sent either way
profile: platform
steps:
  - command: {device: platform, action: deploy}
  - wait: {until: {plant.platform.position: {above: 0.5}}, within_s: 12}
  - controller: restart
  - wait: {for_s: 5, while: {platform.state: stopped, platform.extend: false, platform.withdraw: false}}
  - command: {device: platform, action: retract}
  - expect: {reply.accepted: true}
  - wait: {until: {platform.state: stowed}, within_s: 22}
