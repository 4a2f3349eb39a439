name: it is not deployed at speed, nor from afar with the speed unknown
profile: platform
steps:
  - set: {boat.speed_kn: 5}
  - command: {device: platform, action: deploy}
  - expect: {reply.accepted: false, reply.reason: boat-too-fast}
  - command: {device: platform, action: wake}
  - set: {plant.platform.switch_deploy: true}
  - wait: {for_s: 2, while: {platform.unlock: false}}
  - set: {plant.platform.switch_deploy: false}
  - inject: boat.speed.lost
  - wait: {for_s: 6}
  - command: {device: platform, action: deploy}
  - expect: {reply.accepted: false, reply.reason: speed-unknown}
  - set: {plant.platform.switch_deploy: true}
  - wait: {until: {platform.state: deployed}, within_s: 20}
