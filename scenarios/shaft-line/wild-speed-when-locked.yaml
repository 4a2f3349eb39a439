name: one wild sample of speed does not latch a locked shaft
profile: shaft-line
steps:
  - set: {plant.shaft.lock_engaged: true}
  - wait: {for_s: 1}
  - force: {shaft.rpm: 80}
  - wait: {for_s: 0.04, while: {shaft.state: locked, shaft.fault: none}}
  - release: shaft.rpm
  - wait: {for_s: 2, while: {shaft.state: locked, shaft.fault: none}}
