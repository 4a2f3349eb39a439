name: a retract with the count lost is given time to ease in all the chain
profile: slow-bow-roller
chips: false
steps:
  - command: {device: anchor, action: deploy, rode_m: 40}
  - wait: {until: {anchor.state: deployed}, within_s: 180}
  - wait: {for_s: 2}
  - command: {device: anchor, action: set-rode, rode_m: 1}
  - inject: anchor.gypsy.chatter
  - wait: {for_s: 60}
  - clear: anchor.gypsy.chatter
  - wait: {for_s: 3}
  - command: {device: anchor, action: reset}
  - command: {device: anchor, action: retract}
  - wait: {until: {anchor.state: stowed}, within_s: 600, while: {anchor.fault: none}}
