name: the drum is used with the clutch open, so the motor turns and the count is held
profile: windlass
steps:
  - command: {device: anchor, action: deploy, rode_m: 6}
  - wait: {until: {anchor.state: deployed}, within_s: 28}
  - wait: {for_s: 3}
  - set: {plant.anchor.stopper_engaged: true, plant.anchor.clutch_open: true}
  - set: {plant.anchor.switch_up: true}
  - wait: {until: {anchor.warning: gypsy-still}, within_s: 4}
  - wait: {for_s: 8}
  - set: {plant.anchor.switch_up: false}
  - wait: {for_s: 3}
  - expect: {plant.anchor.rode_m: {above: 5.7, below: 6.3}, anchor.rode_m: {above: 5.4, below: 6.3}, anchor.rode_uncertain: true, anchor.fault: none}
