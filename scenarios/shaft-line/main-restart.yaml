name: a power cut and a jump of the clock leave a main shaft at its speed
profile: main-shaft
steps:
  - set: {plant.shaft.order_rpm: 120}
  - wait: {until: {shaft.rpm: {above: 119}}, within_s: 35}
  - controller: restart
  - inject: controller.clock-jump
  - wait: {for_s: 5, while: {plant.shaft.rpm: {above: 119}, shaft.trip: false, shaft.slowdown: false}}
  - expect: {plant.shaft.bridge_alarm: false}
