name: a drag from a slack chain is alarmed within 2 minutes too, on gear that is asleep
profile: bow-roller
chips: false
steps:
  - command: {device: anchor, action: deploy, rode_m: 40}
  - wait: {until: {anchor.state: deployed}, within_s: 150}
  - wait: {for_s: 5, while: {anchor.warning: none}}
  - command: {device: anchor, action: sleep}
  - wait: {for_s: 20, while: {anchor.warning: none}}
  - expect: {anchor.awake: false}
  - set: {plant.anchor.dragging: true}
  - wait: {until: {anchor.warning: anchor-dragging, boat.horn: true}, within_s: 120}
  - expect: {anchor.awake: false, anchor.down: false}
