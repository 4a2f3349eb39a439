name: a drifting tachometer at most slows a main shaft
profile: main-shaft
chips: false
steps:
  - set: {plant.shaft.order_rpm: 120}
  - wait: {until: {shaft.rpm: {above: 119}}, within_s: 35}
  - inject: shaft.rpm.drift
  - wait: {until: {shaft.warning: overspeed, shaft.slowdown: true, plant.shaft.bridge_alarm: true}, within_s: 80}
  - wait: {for_s: 30, while: {plant.shaft.drive_running: true, shaft.fault: none}}
