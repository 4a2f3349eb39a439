name: each guard bars its own way, and takes the power from gear at rest
profile: platform
steps:
  - set: {plant.platform.ladder_down: true}
  - command: {device: platform, action: deploy}
  - wait: {until: {platform.state: deployed}, within_s: 22}
  - wait: {until: {platform.power_on: false}, within_s: 0.4}
  - command: {device: platform, action: retract}
  - expect: {reply.accepted: false, reply.reason: guard-on}
  - set: {plant.platform.ladder_down: false}
  - command: {device: platform, action: retract}
  - wait: {until: {plant.platform.position: {below: 0.5}}, within_s: 10}
  - set: {plant.platform.safety_edge: true}
  - wait: {until: {platform.withdraw: false, platform.notice: guard-on}, within_s: 0.02}
  - set: {plant.platform.safety_edge: false}
  - wait: {for_s: 3, while: {platform.state: stopped}}
  - command: {device: platform, action: retract}
  - expect: {reply.accepted: true}
  - wait: {until: {platform.state: stowed}, within_s: 22}
