name: a sense that stays off while Deckhand drives is reported, and a haul that it hides is not counted outward
profile: windlass
steps:
  - command: {device: anchor, action: deploy, rode_m: 10}
  - wait: {until: {anchor.state: deployed}, within_s: 40}
  - wait: {for_s: 3}
  - inject: anchor.sense_up.stuck-off
  - command: {device: anchor, action: deploy, rode_m: 7}
  - wait: {until: {anchor.warning: sensor-doubted}, within_s: 10}
  - wait: {until: {anchor.busy: false}, within_s: 15}
  - wait: {for_s: 5}
  - set: {plant.anchor.switch_up: true}
  - wait: {for_s: 6}
  - set: {plant.anchor.switch_up: false}
  - wait: {for_s: 3}
  - expect: {anchor.rode_uncertain: true, anchor.rode_m: {above: 6.7, below: 7.3}}
