name: overspeed asks a main shaft for slowdown
profile: main-shaft
steps:
  - set: {plant.shaft.order_rpm: 120}
  - wait: {until: {shaft.rpm: {above: 119}}, within_s: 35}
  - inject: shaft.runaway
  - wait: {until: {shaft.warning: overspeed, shaft.slowdown: true}, within_s: 15}
  - wait: {for_s: 5, while: {shaft.trip: false}}
