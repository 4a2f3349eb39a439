name: a voltage that reads flat while the gypsy runs at full speed is set aside, and the anchor can be weighed
profile: bow-roller
chips: false
steps:
  - force: {anchor.supply_v: 15}
  - command: {device: anchor, action: deploy, rode_m: 10}
  - wait: {until: {anchor.state: deployed}, within_s: 90}
  - expect: {anchor.warning: sensor-doubted}
  - command: {device: anchor, action: retract}
  - wait: {until: {anchor.state: stowed}, within_s: 90}
