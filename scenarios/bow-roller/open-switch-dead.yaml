name: a limit switch that never makes is outvoted by the angle and the windlass
profile: bow-roller
chips: false
steps:
  - inject: anchor.arm_open.stuck-off
  - command: {device: anchor, action: deploy, rode_m: 10}
  - wait: {until: {anchor.state: deployed}, within_s: 90}
  - expect: {anchor.warning: sensor-doubted}
  - command: {device: anchor, action: retract}
  - wait: {until: {anchor.state: stowed}, within_s: 90, while: {anchor.fault: none}}
