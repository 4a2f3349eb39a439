name: a hatch whose valve welds as it shuts still stops when the switch is let go
profile: hatch
steps:
  - command: {device: hatch, action: deploy}
  - wait: {until: {hatch.state: deployed}, within_s: 10}
  - set: {plant.hatch.switch_retract: true}
  - wait: {until: {plant.hatch.position: {below: 0.7}}, within_s: 3}
  - inject: hatch.withdraw.welded
  - set: {plant.hatch.switch_retract: false}
  - wait: {for_s: 5, while: {plant.hatch.position: {above: 0.5}}}
