name: with a dead trip wire the slowdown and the alarm still stand
profile: main-shaft
steps:
  - set: {plant.shaft.order_rpm: 120}
  - wait: {until: {shaft.rpm: {above: 119}}, within_s: 35}
  - inject: shaft.trip.dead
  - set: {plant.shaft.lube_pump: false}
  - wait: {until: {shaft.fault: lube-lost}, within_s: 30}
  - wait: {for_s: 20, while: {plant.shaft.slowed: true, plant.shaft.bridge_alarm: true}}
