name: chain that runs through the clutch is told from a dragging anchor
profile: plain-windlass
chips: false
steps:
  - set: {sea.wind_kn: 20}
  - command: {device: anchor, action: deploy, rode_m: 20}
  - wait: {until: {anchor.state: deployed}, within_s: 150}
  - wait: {for_s: 20, while: {anchor.warning: none}}
  - inject: anchor.clutch-slipping
  - set: {sea.wind_kn: 30}
  - wait: {until: {plant.anchor.rode_m: {above: 50}}, within_s: 120, while: {anchor.warning: {not: anchor-dragging}}}
  - clear: anchor.clutch-slipping
  - wait: {for_s: 120, while: {anchor.warning: {not: anchor-dragging}}}
  - expect: {anchor.fault: chain-running, anchor.rode_uncertain: true, anchor.from_anchor_m: {above: 45}, anchor.watch_radius_m: {above: 70}}
  - set: {plant.anchor.dragging: true}
  - wait: {until: {anchor.warning: anchor-dragging}, within_s: 180}
