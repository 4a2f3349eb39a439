name: an angle that drifts with the anchor down wakes nobody, and the arm still stows
profile: bow-roller
chips: false
steps:
  - command: {device: anchor, action: deploy, rode_m: 10}
  - wait: {until: {anchor.state: deployed}, within_s: 90}
  - inject: anchor.arm_deg.drift
  - wait: {for_s: 30, while: {anchor.state: deployed, boat.horn: false}}
  - expect: {anchor.warning: sensor-doubted}
  - command: {device: anchor, action: retract}
  - wait: {until: {anchor.state: stowed}, within_s: 120}
