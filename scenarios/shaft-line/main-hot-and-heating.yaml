name: an overheated bearing and a second that is heating trip a main shaft, though its switch lies
profile: main-shaft
chips: false
steps:
  - set: {plant.shaft.order_rpm: 120}
  - wait: {until: {shaft.rpm: {above: 119}}, within_s: 35}
  - inject: [shaft.lube_ok.stuck-on, shaft.lost-lubrication]
  - wait: {until: {shaft.warning: bearing-heating, plant.shaft.bridge_alarm: true}, within_s: 10}
  - wait: {for_s: 30, while: {plant.shaft.drive_running: true}}
  - wait: {until: {shaft.fault: bearing-hot, shaft.trip: true}, within_s: 150}
  - expect: {plant.shaft.hottest_bearing_c: {above: 74, below: 77}}
