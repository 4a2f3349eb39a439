name: with no current to read, heat at rest takes the power away, and a press brings it back
profile: bow-roller
chips: false
steps:
  - command: {device: anchor, action: deploy, rode_m: 10}
  - wait: {until: {anchor.state: deployed}, within_s: 90}
  - inject: [anchor.current_a.open, anchor.overheating]
  - wait: {until: {anchor.power_on: false}, within_s: 0.5}
  - set: {plant.anchor.switch_down: true}
  - wait: {until: {plant.anchor.rode_m: {above: 11}}, within_s: 4}
  - set: {plant.anchor.switch_down: false}
  - wait: {until: {anchor.power_on: false}, within_s: 0.5}
