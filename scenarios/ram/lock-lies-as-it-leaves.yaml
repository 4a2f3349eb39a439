name: a lock switch that closes falsely as the ram sets off does not have it called stowed
profile: platform
steps:
  - set: {plant.platform.switch_percent: 3}
  - command: {device: platform, action: deploy}
  - wait: {until: {plant.platform.position: {above: 0.008}}, within_s: 5}
  - inject: platform.locked.stuck-on
  - wait: {until: {platform.notice: lock-stuck}, within_s: 1}
  - wait: {for_s: 2, while: {platform.state: stopped}}
  - expect: {platform.withdrawn: true, plant.platform.lock: 0}
  - command: {device: platform, action: retract}
  - wait: {until: {platform.state: stowed}, within_s: 4}
