name: an emergency key whose wire chatters is ignored, so the switches still work and the gear still sleeps
profile: platform
chips: false
steps:
  - inject: boat.emergency.chatter
  - wait: {until: {boat.emergency: none}, within_s: 1.5}
  - set: {plant.platform.switch_deploy: true}
  - wait: {until: {platform.state: deployed}, within_s: 20}
  - set: {plant.platform.switch_deploy: false}
  - command: {device: platform, action: sleep}
  - wait: {for_s: 30, while: {platform.awake: false}}
  - clear: boat.emergency.chatter
  - wait: {until: {boat.emergency: false}, within_s: 1}
