name: the horn sounds, the lock is drawn, and the platform goes out and comes home
profile: platform
steps:
  - command: {device: platform, action: deploy}
  - wait: {for_s: 1.9, while: {boat.horn: true, platform.unlock: false, platform.extend: false}}
  - wait: {until: {plant.platform.lock: 0}, within_s: 1, while: {platform.extend: false, platform.state: deploying}}
  - wait: {until: {platform.state: deployed}, within_s: 18}
  - expect: {plant.platform.position: 1, platform.extend: false, platform.unlock: false}
  - command: {device: platform, action: retract}
  - expect: {reply.accepted: true}
  - wait: {until: {platform.state: stowed}, within_s: 22}
  - expect: {plant.platform.position: 0, plant.platform.lock: 1, platform.withdraw: false, platform.cycles: 1, platform.warning: none}
