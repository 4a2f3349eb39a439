name: a coil that stays fed after Deckhand has let go raises an alarm, and latches nothing
profile: windlass
steps:
  - command: {device: anchor, action: deploy, rode_m: 4}
  - wait: {until: {plant.anchor.rode_m: {above: 2}}, within_s: 15}
  - set: {plant.anchor.switch_down: true}
  - wait: {until: {anchor.down: false}, within_s: 10}
  - wait: {until: {anchor.warning: still-driven}, within_s: 0.2}
  - wait: {until: {plant.anchor.rode_m: {above: 6}}, within_s: 10}
  - set: {plant.anchor.switch_down: false}
  - wait: {for_s: 3}
  - expect: {anchor.fault: none, anchor.warning: none, anchor.unseen: still-driven, anchor.state: deployed, anchor.rode_m: {above: 5.8, below: 6.4}}
