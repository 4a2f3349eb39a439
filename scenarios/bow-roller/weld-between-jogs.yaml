name: a weld that pays out between short hauls is found
profile: plain-windlass
chips: false
steps:
  - command: {device: anchor, action: deploy, rode_m: 3}
  - wait: {until: {anchor.state: deployed}, within_s: 69}
  - command: {device: anchor, action: retract}
  - wait: {until: {anchor.state: stopped}, within_s: 20}
  - inject: anchor.down.welded
  - command: {device: anchor, action: jog-up}
  - wait: {for_s: 0.8}
  - command: {device: anchor, action: jog-up}
  - wait: {for_s: 0.8}
  - command: {device: anchor, action: jog-up}
  - wait: {for_s: 0.8}
  - command: {device: anchor, action: jog-up}
  - wait: {for_s: 0.8}
  - command: {device: anchor, action: jog-up}
  - wait: {for_s: 0.8}
  - command: {device: anchor, action: jog-up}
  - wait: {for_s: 0.8}
  - command: {device: anchor, action: jog-up}
  - wait: {for_s: 0.8}
  - command: {device: anchor, action: jog-up}
  - wait: {for_s: 0.8}
  - command: {device: anchor, action: jog-up}
  - wait: {for_s: 0.8}
  - expect: {anchor.fault: chain-running, plant.anchor.rode_m: {below: 5}}
