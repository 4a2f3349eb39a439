name: a welded slowdown leaves the ship its steerage way
profile: main-shaft
steps:
  - set: {plant.shaft.order_rpm: 120}
  - wait: {until: {shaft.rpm: {above: 119}}, within_s: 35}
  - inject: shaft.slowdown.welded
  - wait: {for_s: 25, while: {plant.shaft.drive_running: true}}
  - expect: {plant.shaft.rpm: {above: 55, below: 57}}
