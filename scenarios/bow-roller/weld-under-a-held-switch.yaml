name: a contactor that welds under a held up switch does not haul the anchor into a roller that no sensor watches
profile: plain-windlass
chips: false
steps:
  - command: {device: anchor, action: deploy, rode_m: 4}
  - wait: {until: {anchor.state: deployed}, within_s: 30}
  - wait: {for_s: 1}
  - set: {plant.anchor.switch_up: true}
  - wait: {for_s: 1}
  - inject: anchor.up.welded
  - wait: {until: {anchor.notice: dock-by-jog}, within_s: 10}
  - wait: {for_s: 5, while: {plant.anchor.rode_m: {above: 0.7}}}
