name: a current that stays with the power cut is the sensor's fault, and the haul goes on
profile: bow-roller
chips: false
steps:
  - command: {device: anchor, action: deploy, rode_m: 15}
  - wait: {until: {anchor.state: deployed}, within_s: 105}
  - command: {device: anchor, action: retract}
  - wait: {until: {anchor.rode_m: {below: 12}}, within_s: 20}
  - force: {anchor.current_a: 300}
  - wait: {until: {anchor.power_on: false}, within_s: 1}
  - wait: {until: {anchor.warning: sensor-doubted}, within_s: 1}
  - wait: {until: {anchor.state: stowed}, within_s: 120, while: {anchor.fault: none}}
