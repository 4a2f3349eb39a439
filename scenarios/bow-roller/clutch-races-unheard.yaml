name: a hand does not drive chain to its bitter end when it has raced out with most of its pulses unheard
profile: bow-roller
seed: 8000145
chips: false
steps:
  - set: {sea.depth_m: 2.58, sea.wind_kn: 28.5}
  - command: {device: anchor, action: deploy, rode_m: 7.39}
  - inject: anchor.clutch-slipping
  - wait: {for_s: 11.14}
  - command: {device: anchor, action: reset}
  - set: {plant.anchor.switch_down: true}
  - wait: {for_s: 9.09}
  - set: {plant.anchor.switch_down: false}
  - wait: {for_s: 9.16}
  - expect: {anchor.fault: gypsy-erratic, anchor.rode_m: {below: 6}, plant.anchor.rode_m: {above: 40}}
  - set: {plant.anchor.switch_down: true}
  - wait: {until: {plant.anchor.rode_m: {above: 97}}, within_s: 20}
  - expect: {anchor.down: false}
