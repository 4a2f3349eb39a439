name: a welded trip is the one fault that stops a main shaft
profile: main-shaft
steps:
  - set: {plant.shaft.order_rpm: 120}
  - wait: {until: {shaft.rpm: {above: 119}}, within_s: 35}
  - inject: shaft.trip.welded
  - wait: {until: {plant.shaft.drive_running: false}, within_s: 0.1}
