name: with no pulses a press ends after 60 s, and hauls no more than could be out
profile: plain-windlass
chips: false
steps:
  - command: {device: anchor, action: deploy, rode_m: 3}
  - wait: {until: {anchor.state: deployed}, within_s: 69}
  - inject: anchor.magnet-missing
  - set: {plant.anchor.switch_down: true}
  - wait: {until: {anchor.fault: chain-not-moving}, within_s: 4}
  - set: {plant.anchor.switch_down: false}
  - wait: {for_s: 0.5}
  - set: {plant.anchor.switch_down: true}
  - wait: {for_s: 0.2}
  - wait: {for_s: 59, while: {anchor.down: true}}
  - wait: {until: {anchor.down: false, anchor.notice: press-spent}, within_s: 1.5}
  - set: {plant.anchor.switch_down: false}
  - wait: {for_s: 1}
  - command: {device: anchor, action: set-rode, rode_m: 3}
  - set: {plant.anchor.switch_up: true}
  - wait: {until: {anchor.up: true}, within_s: 0.5}
  - wait: {until: {anchor.busy: false}, within_s: 25}
  - expect: {plant.anchor.rode_m: {above: 29}}
