name: a platform that sinks off its stowed switch sounds the horn, and can be retracted
profile: platform
steps:
  - command: {device: platform, action: deploy}
  - wait: {until: {plant.platform.lock: 0}, within_s: 3}
  - inject: [platform.lock-seized, platform.leaking-seal]
  - command: {device: platform, action: stop}
  - wait: {until: {platform.warning: moved-unasked, boat.horn: true}, within_s: 7}
  - expect: {platform.state: stopped, platform.fault: none, platform.withdraw: false}
  - clear: [platform.lock-seized, platform.leaking-seal]
  - command: {device: platform, action: retract}
  - expect: {reply.accepted: true}
  - wait: {until: {platform.state: stowed}, within_s: 22}
  - wait: {until: {platform.warning: none}, within_s: 0.1}
