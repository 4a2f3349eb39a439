name: a gale tears the anchor through poor ground, and a quick drag is quickly alarmed
profile: plain-windlass
chips: false
steps:
  - set: {sea.wind_kn: 20, plant.anchor.ground_holds_n: 1500}
  - command: {device: anchor, action: deploy, rode_m: 40}
  - wait: {until: {anchor.state: deployed}, within_s: 150}
  - wait: {for_s: 20, while: {anchor.warning: none}}
  - wait: {for_s: 60, while: {anchor.warning: none, anchor.watching: true}}
  - expect: {plant.anchor.dragged_m: 0}
  - set: {sea.wind_kn: 40}
  - wait: {until: {anchor.warning: anchor-dragging}, within_s: 50}
  - expect: {plant.anchor.dragged_m: {above: 25}}
