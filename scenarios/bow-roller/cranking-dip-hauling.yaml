name: an engine that is started during the haul does not end it
profile: bow-roller
chips: false
steps:
  - command: {device: anchor, action: deploy, rode_m: 15}
  - wait: {until: {anchor.state: deployed}, within_s: 105}
  - command: {device: anchor, action: retract}
  - wait: {until: {anchor.rode_m: {below: 12}}, within_s: 20}
  - set: {plant.anchor.battery_v: 14}
  - wait: {for_s: 2}
  - set: {plant.anchor.battery_v: 25}
  - wait: {until: {anchor.state: stowed}, within_s: 90, while: {anchor.fault: none}}
