name: a low voltage that has stopped a haul never bars paying out
profile: bow-roller
chips: false
steps:
  - command: {device: anchor, action: deploy, rode_m: 15}
  - wait: {until: {anchor.state: deployed}, within_s: 105}
  - command: {device: anchor, action: retract}
  - wait: {until: {anchor.rode_m: {below: 12}}, within_s: 20}
  - set: {plant.anchor.battery_v: 15}
  - wait: {until: {anchor.fault: low-voltage}, within_s: 3}
  - command: {device: anchor, action: deploy, rode_m: 5}
  - expect: {reply.accepted: false, anchor.fault: low-voltage}
  - command: {device: anchor, action: deploy, rode_m: 15}
  - wait: {until: {anchor.state: deployed, plant.anchor.rode_m: {above: 14.6}}, within_s: 30}
