name: a seaway overloads a haul, and the anchor comes home once the crew motor up to it
profile: bow-roller
chips: false
steps:
  - set: {sea.depth_m: 4, sea.wind_kn: 30, sea.gust_kn: 45, sea.wave_m: 1.2, sea.stream_kn: 2}
  - command: {device: anchor, action: deploy, rode_m: 22}
  - wait: {until: {anchor.state: deployed}, within_s: 60}
  - wait: {for_s: 60, while: {anchor.state: deployed, anchor.rode_uncertain: false}}
  - command: {device: anchor, action: retract}
  - wait: {until: {anchor.fault: overload}, within_s: 40}
  - set: {plant.anchor.motoring: 0.97}
  - command: {device: anchor, action: reset}
  - command: {device: anchor, action: retract}
  - wait: {until: {anchor.state: stowed}, within_s: 100}
