name: a held up switch stops short of home, and a new press goes on
profile: plain-windlass
chips: false
steps:
  - command: {device: anchor, action: deploy, rode_m: 5}
  - wait: {until: {anchor.state: deployed}, within_s: 75}
  - set: {plant.anchor.switch_up: true}
  - wait: {until: {anchor.notice: dock-by-jog}, within_s: 20}
  - wait: {for_s: 5, while: {anchor.up: false, plant.anchor.rode_m: {above: 0.5}}}
  - set: {plant.anchor.switch_up: false}
  - wait: {for_s: 0.5}
  - set: {plant.anchor.switch_up: true}
  - wait: {until: {plant.anchor.rode_m: {below: 0.05}}, within_s: 30}
