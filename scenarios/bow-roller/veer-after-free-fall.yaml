name: after most of the chain has run on the clutch, the foot switch stops short of the bitter end
profile: plain-windlass
chips: false
steps:
  - set: {sea.wind_kn: 25}
  - command: {device: anchor, action: deploy, rode_m: 12}
  - wait: {until: {anchor.state: deployed}, within_s: 180}
  - wait: {for_s: 2}
  - inject: anchor.clutch-slipping
  - wait: {until: {plant.anchor.rode_m: {above: 48}}, within_s: 400}
  - clear: anchor.clutch-slipping
  - set: {sea.wind_kn: 5}
  - wait: {for_s: 10}
  - set: {plant.anchor.switch_down: true}
  - wait: {until: {anchor.notice: end-of-chain}, within_s: 60, while: {plant.anchor.rode_m: {below: 57}}}
  - wait: {for_s: 2, while: {anchor.down: false}}
