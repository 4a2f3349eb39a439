name: a 100 ms spike on any position switch at rest changes nothing
profile: platform
steps:
  - force: {platform.extended: true}
  - wait: {for_s: 0.1, while: {platform.state: stowed}}
  - release: platform.extended
  - wait: {for_s: 1, while: {platform.state: stowed, platform.warning: none}}
  - force: {platform.withdrawn: false}
  - wait: {for_s: 0.1, while: {platform.state: stowed}}
  - release: platform.withdrawn
  - wait: {for_s: 1, while: {platform.state: stowed, platform.warning: none}}
  - force: {platform.locked: false}
  - wait: {for_s: 0.1, while: {platform.state: stowed}}
  - release: platform.locked
  - wait: {for_s: 1, while: {platform.state: stowed, platform.warning: none}}
  - force: {platform.running: true}
  - wait: {for_s: 0.1, while: {platform.state: stowed}}
  - release: platform.running
  - wait: {for_s: 1, while: {platform.state: stowed, platform.warning: none}}
  - command: {device: platform, action: deploy}
  - wait: {until: {platform.state: deployed}, within_s: 22}
  - wait: {for_s: 1}
  - force: {platform.extended: false}
  - wait: {for_s: 0.1, while: {platform.state: deployed}}
  - release: platform.extended
  - wait: {for_s: 1, while: {platform.state: deployed, platform.warning: none}}
  - force: {platform.withdrawn: true}
  - wait: {for_s: 0.1, while: {platform.state: deployed}}
  - release: platform.withdrawn
  - wait: {for_s: 1, while: {platform.state: deployed, platform.warning: none}}
