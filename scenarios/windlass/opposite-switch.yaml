name: the opposite switch ends a command, and Deckhand's output drops within 20 ms
profile: windlass
steps:
  - command: {device: anchor, action: deploy, rode_m: 20}
  - wait: {until: {plant.anchor.rode_m: {above: 4}}, within_s: 15}
  - set: {plant.anchor.switch_up: true}
  - wait: {until: {anchor.down: false}, within_s: 0.02}
  - wait: {for_s: 2}
  - expect: {anchor.notice: own-controls, anchor.state: raising}
  - set: {plant.anchor.switch_up: false}
  - wait: {for_s: 5, while: {anchor.down: false, anchor.fault: none}}
  - expect: {anchor.rode_m: {above: 2.8, below: 3.6}, plant.anchor.rode_m: {above: 2.9, below: 3.5}}
