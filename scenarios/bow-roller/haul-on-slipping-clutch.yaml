name: chain that runs on the clutch against the up switch is not taken for chain hauled in
profile: plain-windlass
chips: false
steps:
  - set: {sea.wind_kn: 25}
  - command: {device: anchor, action: deploy, rode_m: 20}
  - wait: {until: {anchor.state: deployed}, within_s: 180}
  - wait: {for_s: 2}
  - inject: anchor.clutch-slipping
  - wait: {until: {anchor.fault: chain-running}, within_s: 30}
  - wait: {for_s: 2}
  - set: {plant.anchor.switch_up: true}
  - wait: {for_s: 20}
  - clear: anchor.clutch-slipping
  - set: {plant.anchor.switch_up: false, sea.wind_kn: 5}
  - wait: {for_s: 5}
  - set: {plant.anchor.switch_down: true}
  - wait: {for_s: 60, while: {plant.anchor.rode_m: {below: 57}}}
  - set: {plant.anchor.switch_down: false}
  - wait: {for_s: 1}
  - set: {plant.anchor.switch_down: true}
  - wait: {for_s: 60, while: {plant.anchor.rode_m: {below: 57}}}
  - expect: {plant.anchor.rode_m: {above: 50}}
