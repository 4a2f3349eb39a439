name: pulses that stop with the count lost may be the anchor docking, and a second press goes on without them
profile: plain-windlass
chips: false
steps:
  - command: {device: anchor, action: deploy, rode_m: 20}
  - wait: {until: {anchor.state: deployed}, within_s: 120}
  - wait: {for_s: 2}
  - command: {device: anchor, action: set-rode, rode_m: 2}
  - inject: anchor.gypsy.chatter
  - wait: {for_s: 40}
  - clear: anchor.gypsy.chatter
  - inject: anchor.gypsy.stuck-off
  - wait: {for_s: 3}
  - set: {plant.anchor.switch_up: true}
  - wait: {until: {anchor.up: true}, within_s: 0.5}
  - wait: {until: {anchor.up: false}, within_s: 2}
  - set: {plant.anchor.switch_up: false}
  - wait: {for_s: 1}
  - set: {plant.anchor.switch_up: true}
  - wait: {until: {plant.anchor.rode_m: {below: 5}}, within_s: 40}
