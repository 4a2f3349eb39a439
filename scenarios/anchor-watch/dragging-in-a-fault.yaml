name: the watch goes on behind a latched fault
profile: plain-windlass
chips: false
steps:
  - set: {sea.wind_kn: 20}
  - command: {device: anchor, action: deploy, rode_m: 40}
  - wait: {until: {anchor.state: deployed}, within_s: 150}
  - wait: {for_s: 20, while: {anchor.warning: none}}
  - set: {plant.boat.estop: true}
  - wait: {until: {anchor.fault: estop}, within_s: 1}
  - command: {device: anchor, action: silence}
  - set: {plant.anchor.dragging: true}
  - wait: {for_s: 60, while: {boat.horn: false}}
  - wait: {until: {anchor.warning: anchor-dragging, boat.horn: true}, within_s: 60}
