name: a press of the reset button only silences a drag, and holding it watches anew
profile: plain-windlass
chips: false
steps:
  - set: {sea.wind_kn: 20}
  - command: {device: anchor, action: deploy, rode_m: 40}
  - wait: {until: {anchor.state: deployed}, within_s: 150}
  - wait: {for_s: 20, while: {anchor.warning: none}}
  - set: {plant.anchor.dragging: true}
  - wait: {until: {anchor.warning: anchor-dragging, boat.horn: true}, within_s: 120}
  - set: {plant.anchor.dragging: false}
  - set: {plant.boat.reset_button: true}
  - wait: {for_s: 1}
  - set: {plant.boat.reset_button: false}
  - wait: {for_s: 10, while: {anchor.warning: anchor-dragging, boat.horn: false}}
  - set: {plant.boat.reset_button: true}
  - wait: {until: {anchor.warning: none, anchor.watching: true}, within_s: 4}
  - expect: {anchor.from_anchor_m: {above: 37, below: 41}}
  - set: {plant.anchor.dragging: true}
  - wait: {until: {anchor.warning: anchor-dragging}, within_s: 130}
  - wait: {for_s: 20, while: {anchor.warning: anchor-dragging}}
