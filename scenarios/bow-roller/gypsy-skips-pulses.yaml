name: a gypsy's sensor that skips a pulse makes the count uncertain, paying out or hauling
profile: plain-windlass
chips: false
steps:
  - command: {device: anchor, action: deploy, rode_m: 10}
  - wait: {until: {anchor.rode_m: {above: 3}}, within_s: 15}
  - inject: anchor.gypsy.stuck-off
  - wait: {for_s: 1}
  - clear: anchor.gypsy.stuck-off
  - wait: {until: {anchor.state: deployed}, within_s: 30}
  - expect: {anchor.rode_uncertain: true}
  - wait: {for_s: 1}
  - command: {device: anchor, action: set-rode, rode_m: 10.5}
  - command: {device: anchor, action: retract}
  - wait: {for_s: 6, while: {anchor.rode_uncertain: false}}
  - inject: anchor.gypsy.stuck-off
  - wait: {for_s: 1}
  - clear: anchor.gypsy.stuck-off
  - wait: {until: {anchor.rode_uncertain: true}, within_s: 2}
