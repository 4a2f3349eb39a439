name: with no reset button, a gypsy that turns under the boat's own switch lifts a jam's fault
profile: windlass
steps:
  - command: {device: anchor, action: deploy, rode_m: 10}
  - wait: {until: {plant.anchor.rode_m: {above: 3}}, within_s: 15}
  - inject: anchor.chain-jam
  - wait: {until: {anchor.fault: chain-not-moving}, within_s: 6}
  - clear: anchor.chain-jam
  - wait: {for_s: 1}
  - set: {plant.anchor.switch_down: true}
  - wait: {until: {anchor.fault: none, anchor.state: lowering}, within_s: 3}
