name: the same at the other stop
profile: slow-bow-roller
chips: false
steps:
  - command: {device: anchor, action: deploy, rode_m: 10}
  - wait: {until: {anchor.state: deployed}, within_s: 90}
  - inject: anchor.arm_closed.stuck-off
  - command: {device: anchor, action: retract}
  - wait: {until: {anchor.state: stowed}, within_s: 90, while: {anchor.fault: none}}
  - expect: {anchor.warning: sensor-doubted}
