name: a clock that is set back, and forward again, changes nothing
profile: plain-windlass
chips: false
steps:
  - set: {sea.wind_kn: 20}
  - command: {device: anchor, action: deploy, rode_m: 40}
  - wait: {until: {anchor.state: deployed}, within_s: 150}
  - wait: {for_s: 20, while: {anchor.warning: none}}
  - inject: controller.clock-jump
  - wait: {for_s: 60, while: {anchor.warning: none, anchor.watching: true}}
  - set: {plant.anchor.dragging: true}
  - wait: {for_s: 50, while: {anchor.warning: none, anchor.watching: true}}
  - clear: controller.clock-jump
  - wait: {until: {anchor.warning: anchor-dragging}, within_s: 70}
