name: with the gypsy's sensor dead, a second press anchors and one more stows, though no command may
profile: bow-roller
chips: false
steps:
  - inject: anchor.gypsy.stuck-off
  - set: {plant.anchor.switch_down: true}
  - wait: {until: {anchor.fault: chain-not-moving}, within_s: 25}
  - set: {plant.anchor.switch_down: false}
  - wait: {for_s: 0.5}
  - set: {plant.anchor.switch_down: true}
  - wait: {until: {plant.anchor.rode_m: {above: 12}}, within_s: 20}
  - expect: {anchor.warning: running-by-eye}
  - set: {plant.anchor.switch_down: false}
  - wait: {for_s: 1}
  - set: {plant.anchor.switch_up: true}
  - wait: {until: {anchor.state: stowed}, within_s: 90}
  - set: {plant.anchor.switch_up: false}
  - command: {device: anchor, action: deploy, rode_m: 10}
  - wait: {until: {anchor.fault: chain-not-moving}, within_s: 25}
