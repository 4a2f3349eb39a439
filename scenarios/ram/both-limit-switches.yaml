name: both limit switches at once is a fault, and the emergency key still brings it home
profile: platform
steps:
  - command: {device: platform, action: deploy}
  - wait: {until: {platform.state: deployed}, within_s: 22}
  - inject: platform.withdrawn.stuck-on
  - wait: {until: {platform.fault: sensors-disagree}, within_s: 0.3}
  - set: {plant.boat.emergency: true}
  - command: {device: platform, action: retract}
  - expect: {reply.accepted: false}
  - set: {plant.platform.switch_retract: true}
  - wait: {until: {platform.withdraw: true}, within_s: 0.1}
  - wait: {until: {plant.platform.position: 0, plant.platform.lock: 1}, within_s: 15, while: {boat.horn: true}}
