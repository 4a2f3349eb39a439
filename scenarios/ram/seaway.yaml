format: 1
name: waves slow a laden platform, and it still comes home
profile: platform
chips: false
steps:
  - set: {sea.wave_m: 1.5, sea.wave_s: 3, plant.platform.load_percent: 70}
  - command: {device: platform, action: deploy}
  - wait: {until: {platform.state: deployed}, within_s: 22}
  - command: {device: platform, action: retract}
  - wait: {for_s: 14.3, while: {plant.platform.position: {above: 0}}}
  - wait: {until: {platform.state: stowed}, within_s: 6}
