name: a press sets aside a limit switch that closes now and then, though it is open again by then
profile: bow-roller
chips: false
steps:
  - command: {device: anchor, action: deploy, rode_m: 5}
  - wait: {until: {anchor.state: deployed}, within_s: 60}
  - inject: anchor.arm_closed.intermittent-on
  - wait: {until: {anchor.fault: sensors-disagree}, within_s: 60}
  - wait: {until: {anchor.arm_closed: false}, within_s: 2}
  - set: {plant.anchor.switch_up: true}
  - wait: {until: {anchor.state: stowed}, within_s: 70}
