name: slack on a frozen arm is not forgotten when its angle is lost
profile: bow-roller
chips: false
steps:
  - set: {air.temperature_c: -5}
  - command: {device: anchor, action: open}
  - wait: {until: {anchor.fault: arm-stuck}, within_s: 12}
  - inject: anchor.arm_deg.open
  - wait: {for_s: 2}
  - expect: {anchor.slack_m: {above: 0.04}, plant.anchor.slack_m: {above: 0.04}}
