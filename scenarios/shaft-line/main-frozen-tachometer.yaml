name: a tachometer that is frozen at rest is doubted as the bearings warm
profile: main-shaft
chips: false
steps:
  - inject: shaft.rpm.frozen
  - set: {plant.shaft.order_rpm: 120}
  - wait: {until: {shaft.warning: speed-doubted, plant.shaft.bridge_alarm: true}, within_s: 310}
  - expect: {plant.shaft.rpm: {above: 119}}
  - clear: shaft.rpm.frozen
  - wait: {until: {shaft.warning: none}, within_s: 2}
