name: a switch that stalls the motor on the docked anchor raises an alarm
profile: windlass
steps:
  - set: {plant.anchor.switch_up: true}
  - wait: {until: {anchor.warning: may-be-stalled}, within_s: 16}
  - set: {plant.anchor.switch_up: false}
  - wait: {until: {anchor.state: stowed, anchor.warning: none}, within_s: 4}
