name: a haul on an anchor that is home already takes nothing from the count
profile: plain-windlass
chips: false
steps:
  - set: {plant.anchor.switch_up: true}
  - wait: {for_s: 8}
  - set: {plant.anchor.switch_up: false}
  - wait: {for_s: 2}
  - command: {device: anchor, action: deploy, rode_m: 5}
  - wait: {until: {anchor.state: deployed}, within_s: 20}
  - expect: {plant.anchor.rode_m: {above: 4.9, below: 5.1}}
