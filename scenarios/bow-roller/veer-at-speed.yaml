name: speed does not refuse more chain to an anchor that is on the bottom
profile: plain-windlass
chips: false
steps:
  - command: {device: anchor, action: deploy, rode_m: 12}
  - wait: {until: {anchor.state: deployed}, within_s: 96}
  - set: {boat.speed_kn: 9}
  - wait: {for_s: 8}
  - command: {device: anchor, action: deploy, rode_m: 16}
  - wait: {until: {plant.anchor.rode_m: {above: 15.6}}, within_s: 15}
