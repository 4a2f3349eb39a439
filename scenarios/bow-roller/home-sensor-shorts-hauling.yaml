name: a home sensor that makes far out, and lifts no arm, is set aside and zeroes nothing
profile: bow-roller
chips: false
steps:
  - command: {device: anchor, action: deploy, rode_m: 15}
  - wait: {until: {anchor.state: deployed}, within_s: 105}
  - command: {device: anchor, action: retract}
  - wait: {until: {anchor.rode_m: {below: 12}}, within_s: 20}
  - inject: anchor.anchor_home.stuck-on
  - wait: {until: {anchor.warning: sensor-doubted}, within_s: 15, while: {anchor.rode_m: {above: 11}}}
  - wait: {until: {anchor.state: stowed}, within_s: 90, while: {anchor.fault: none}}
