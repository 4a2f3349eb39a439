name: a welded down contactor that stalls a haul does not pay out between the presses that follow
profile: plain-windlass
chips: false
steps:
  - command: {device: anchor, action: deploy, rode_m: 10}
  - wait: {until: {anchor.state: deployed}, within_s: 40}
  - set: {plant.anchor.switch_up: true}
  - wait: {for_s: 2}
  - inject: anchor.down.welded
  - wait: {until: {anchor.fault: chain-not-moving}, within_s: 4}
  - set: {plant.anchor.switch_up: false}
  - wait: {for_s: 2}
  - set: {plant.anchor.switch_up: true}
  - wait: {for_s: 2}
  - set: {plant.anchor.switch_up: false}
  - wait: {for_s: 5, while: {plant.anchor.rode_m: {below: 10}}}
