name: when pulses cease during a press on an uncertain count, it ends 2 s later
profile: plain-windlass
chips: false
steps:
  - command: {device: anchor, action: deploy, rode_m: 30}
  - wait: {until: {anchor.rode_m: {above: 20}}, within_s: 60}
  - controller: restart
  - set: {plant.anchor.switch_up: true}
  - wait: {for_s: 3}
  - expect: {anchor.warning: running-by-eye}
  - inject: anchor.chain-jam
  - wait: {until: {anchor.up: false}, within_s: 2.05}
