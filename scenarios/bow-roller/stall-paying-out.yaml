name: a stall while paying out gives way to nothing but a reset
profile: bow-roller
chips: false
steps:
  - command: {device: anchor, action: deploy, rode_m: 10}
  - wait: {until: {anchor.rode_m: {above: 3}}, within_s: 40}
  - inject: anchor.chain-jam
  - wait: {until: {anchor.fault: overload}, within_s: 1}
  - wait: {for_s: 1}
  - controller: restart
  - set: {plant.anchor.switch_down: true}
  - wait: {for_s: 1, while: {anchor.down: false, anchor.fault: overload}}
  - set: {plant.anchor.switch_down: false}
  - clear: anchor.chain-jam
  - command: {device: anchor, action: reset}
  - command: {device: anchor, action: deploy, rode_m: 10}
  - wait: {until: {anchor.state: deployed}, within_s: 90}
