name: the watch arms at the bite, grows as chain is veered, shrinks as it is hauled, and ends as the anchor is weighed
profile: bow-roller
chips: false
steps:
  - expect: {anchor.watching: false, anchor.from_anchor_m: none, anchor.watch_radius_m: none}
  - command: {device: anchor, action: deploy, rode_m: 40}
  - wait: {until: {plant.anchor.rode_m: {above: 8}}, within_s: 60, while: {anchor.watching: false}}
  - wait: {until: {anchor.watching: true}, within_s: 8}
  - expect: {anchor.watch_radius_m: {above: 25, below: 32}}
  - wait: {until: {anchor.state: deployed}, within_s: 120, while: {anchor.warning: none, anchor.watching: true}}
  - wait: {for_s: 30, while: {anchor.warning: none}}
  - expect: {anchor.watch_radius_m: {above: 63, below: 65}, anchor.from_anchor_m: {above: 32, below: 40}, anchor.anchor_latitude_deg: {above: 50.14998, below: 50.15002}}
  - command: {device: anchor, action: retract}
  - wait: {until: {anchor.rode_m: {below: 20}}, within_s: 120, while: {anchor.warning: none, anchor.watching: true}}
  - expect: {anchor.watch_radius_m: {above: 41, below: 44}}
  - wait: {until: {anchor.watching: false}, within_s: 60, while: {anchor.warning: none}}
  - expect: {plant.anchor.rode_m: {above: 7, below: 10}}
  - wait: {until: {anchor.state: stowed}, within_s: 90}
  - set: {boat.speed_kn: 6}
  - wait: {for_s: 60, while: {anchor.warning: none}}
  - expect: {boat.north_m: {above: 120}}
