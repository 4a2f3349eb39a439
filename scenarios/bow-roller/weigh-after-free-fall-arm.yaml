name: chain that runs on the clutch cuts the power, and a new press weighs at full speed past a count of 0
profile: bow-roller
chips: false
steps:
  - set: {sea.depth_m: 2, sea.wind_kn: 18}
  - command: {device: anchor, action: deploy, rode_m: 8}
  - wait: {until: {anchor.state: deployed}, within_s: 84}
  - wait: {for_s: 2}
  - inject: anchor.clutch-slipping
  - wait: {until: {anchor.fault: chain-running, anchor.power_on: false}, within_s: 6}
  - wait: {until: {plant.anchor.rode_m: {above: 20}}, within_s: 60}
  - clear: anchor.clutch-slipping
  - set: {sea.wind_kn: 5}
  - wait: {for_s: 5}
  - set: {plant.anchor.switch_up: true}
  - wait: {until: {plant.anchor.rode_m: {below: 2.5}}, within_s: 30}
  - wait: {until: {anchor.state: stowed}, within_s: 60}
