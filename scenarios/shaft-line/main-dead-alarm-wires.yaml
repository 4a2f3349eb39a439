name: a broken healthy or heartbeat wire raises the alarm, and stops nothing
profile: main-shaft
steps:
  - set: {plant.shaft.order_rpm: 120}
  - wait: {until: {shaft.rpm: {above: 119}}, within_s: 35}
  - inject: shaft.healthy.dead
  - wait: {until: {plant.shaft.bridge_alarm: true}, within_s: 0.1}
  - clear: shaft.healthy.dead
  - wait: {until: {plant.shaft.bridge_alarm: false}, within_s: 0.1}
  - inject: shaft.heartbeat.dead
  - wait: {until: {plant.shaft.bridge_alarm: true}, within_s: 0.3}
  - wait: {for_s: 5, while: {plant.shaft.rpm: {above: 119}}}
