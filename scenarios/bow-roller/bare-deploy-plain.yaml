name: a deploy that names no length ends a retract, and hauls no further
profile: plain-windlass
chips: false
steps:
  - command: {device: anchor, action: deploy, rode_m: 45}
  - wait: {until: {anchor.state: deployed}, within_s: 195}
  - command: {device: anchor, action: retract}
  - wait: {until: {anchor.rode_m: {below: 43}}, within_s: 15}
  - command: {device: anchor, action: deploy}
  - wait: {for_s: 20, while: {plant.anchor.rode_m: {above: 42.5}}}
  - expect: {anchor.state: deployed}
