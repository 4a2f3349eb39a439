name: chain that starts to run at anchor raises an alarm, and is counted
profile: windlass
steps:
  - set: {sea.depth_m: 3, sea.wind_kn: 20}
  - command: {device: anchor, action: deploy, rode_m: 8}
  - wait: {until: {anchor.state: deployed}, within_s: 34}
  - wait: {for_s: 3}
  - wait: {for_s: 5}
  - set: {plant.anchor.clutch_open: true}
  - wait: {until: {anchor.warning: running-free}, within_s: 2}
  - wait: {until: {plant.anchor.rode_m: {above: 20}}, within_s: 10}
  - set: {plant.anchor.clutch_open: false}
  - wait: {for_s: 3}
  - expect: {anchor.fault: none, anchor.rode_m: {above: 19.6, below: 20.4}, anchor.rode_uncertain: false}
