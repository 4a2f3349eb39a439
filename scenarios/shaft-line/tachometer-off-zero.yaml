format: 1
name: a tachometer that reads a little off zero still lets the shaft be locked
profile: shaft-line
chips: false
steps:
  - set: {plant.shaft.tachometer_zero_rpm: 1.5, plant.shaft.order_rpm: 20}
  - wait: {until: {shaft.rpm: {above: 20}}, within_s: 10}
  - set: {plant.shaft.order_rpm: 0}
  - wait: {until: {plant.shaft.rpm: 0}, within_s: 20}
  - wait: {until: {shaft.state: ready}, within_s: 3.5}
  - set: {plant.shaft.lock_engaged: true}
  - wait: {for_s: 2}
  - expect: {shaft.state: locked, shaft.fault: none}
