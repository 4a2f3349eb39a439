name: a voltage that no start makes dip is set aside
profile: bow-roller
chips: false
steps:
  - inject: anchor.supply_v.frozen
  - command: {device: anchor, action: deploy, rode_m: 10}
  - wait: {until: {anchor.state: deployed}, within_s: 90}
  - expect: {anchor.warning: sensor-doubted}
  - clear: anchor.supply_v.frozen
  - command: {device: anchor, action: retract}
  - wait: {until: {anchor.warning: none}, within_s: 10}
