name: an angle that shorts while the arm closes does not end the retract
profile: slow-bow-roller
chips: false
steps:
  - command: {device: anchor, action: deploy, rode_m: 10}
  - wait: {until: {anchor.state: deployed}, within_s: 90}
  - command: {device: anchor, action: retract}
  - wait: {until: {plant.anchor.arm_deg: {above: 80}}, within_s: 60}
  - inject: anchor.arm_deg.shorted
  - wait: {until: {anchor.state: stowed}, within_s: 40, while: {anchor.fault: none}}
  - expect: {anchor.warning: reading-lost}
