name: a thermometer that sticks at 120 °C slows a main shaft, and never stops it
profile: main-shaft
steps:
  - set: {plant.shaft.order_rpm: 120}
  - wait: {until: {shaft.rpm: {above: 119}}, within_s: 35}
  - force: {shaft.motor_aft_c: 120}
  - wait: {until: {shaft.warning: bearing-overheated, shaft.slowdown: true, plant.shaft.bridge_alarm: true}, within_s: 2}
  - wait: {for_s: 60, while: {plant.shaft.drive_running: true, shaft.fault: none}}
  - release: shaft.motor_aft_c
  - wait: {until: {shaft.slowdown: false}, within_s: 2}
