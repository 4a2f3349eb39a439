name: after a haul on a slipping clutch, a bow roller still stops short of the bitter end
profile: bow-roller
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
  - wait: {for_s: 60, while: {plant.anchor.rode_m: {below: 96}}}
  - set: {plant.anchor.switch_down: false}
  - wait: {for_s: 1}
  - set: {plant.anchor.switch_down: true}
  - wait: {for_s: 60, while: {plant.anchor.rode_m: {below: 96}}}
  - expect: {plant.anchor.rode_m: {above: 70}}
