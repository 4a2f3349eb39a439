name: a sense wire that breaks off a deploy in its first turn does not have the anchor called stowed
profile: windlass
seed: 6259
chips: false
steps:
  - command: {device: anchor, action: deploy, rode_m: 39}
  - wait: {for_s: 2.28}
  - inject: anchor.sense_up.chatter
  - wait: {for_s: 0.2}
  - clear: anchor.sense_up.chatter
  - wait: {for_s: 3}
  - expect: {anchor.state: stopped, plant.anchor.rode_m: {above: 0.1}}
