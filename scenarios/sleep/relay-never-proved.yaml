name: a relay that never stays open long enough to be proved is a fault, so no command waits for it
profile: platform
steps:
  - command: {device: platform, action: sleep}
  - wait: {for_s: 1}
  - command: {device: platform, action: deploy}
  - force: {platform.power_on: true}
  - wait: {for_s: 0.3}
  - force: {platform.power_on: false}
  - wait: {for_s: 0.08}
  - force: {platform.power_on: true}
  - wait: {for_s: 0.45}
  - force: {platform.power_on: false}
  - wait: {for_s: 0.08}
  - force: {platform.power_on: true}
  - wait: {for_s: 0.45}
  - force: {platform.power_on: false}
  - wait: {for_s: 0.08}
  - force: {platform.power_on: true}
  - wait: {for_s: 0.45}
  - force: {platform.power_on: false}
  - wait: {for_s: 0.08}
  - force: {platform.power_on: true}
  - wait: {for_s: 0.45}
  - force: {platform.power_on: false}
  - wait: {for_s: 5, while: {platform.fault: watchdog-stuck, plant.platform.switchings: 0}}
