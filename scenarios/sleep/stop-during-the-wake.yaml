name: the emergency stop, a freeze and a restart during a wake each drop the command that woke it
profile: platform
steps:
  - command: {device: platform, action: sleep}
  - wait: {for_s: 1}
  - command: {device: platform, action: deploy}
  - set: {plant.boat.estop: true}
  - wait: {for_s: 1}
  - set: {plant.boat.estop: false}
  - command: {device: platform, action: reset}
  - wait: {for_s: 5, while: {platform.fault: none}}
  - command: {device: platform, action: sleep}
  - wait: {for_s: 1}
  - command: {device: platform, action: deploy}
  - controller: freeze
  - wait: {for_s: 3}
  - controller: resume
  - wait: {for_s: 5}
  - expect: {platform.fault: controller-stalled}
  - command: {device: platform, action: reset}
  - command: {device: platform, action: sleep}
  - wait: {for_s: 1}
  - command: {device: platform, action: deploy}
  - controller: restart
  - wait: {for_s: 5}
  - expect: {platform.fault: none, plant.platform.switchings: 0}
