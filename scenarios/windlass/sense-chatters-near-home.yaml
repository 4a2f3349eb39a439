name: a sense that chatters just after letting go does not pass for a hand that docks the anchor
profile: windlass
steps:
  - command: {device: anchor, action: deploy, rode_m: 10}
  - wait: {until: {plant.anchor.rode_m: {above: 0.15}}, within_s: 5}
  - inject: anchor.sense_up.chatter
  - wait: {for_s: 1}
  - clear: anchor.sense_up.chatter
  - wait: {for_s: 5, while: {anchor.state: {not: stowed}}}
  - expect: {anchor.rode_uncertain: true}
