name: the emergency key wakes the windlass, and a press that is made with it counts
profile: bow-roller
steps:
  - command: {device: anchor, action: deploy, rode_m: 5}
  - wait: {until: {anchor.state: deployed}, within_s: 60}
  - command: {device: anchor, action: sleep}
  - wait: {for_s: 1}
  - set: {plant.boat.emergency: true, plant.anchor.switch_down: true}
  - wait: {until: {plant.anchor.rode_m: {above: 6}}, within_s: 3}
