name: lost lubrication slows a main shaft, and it trips when a bearing bears that out
profile: main-shaft
steps:
  - set: {plant.shaft.order_rpm: 120}
  - wait: {until: {shaft.rpm: {above: 119}}, within_s: 35}
  - inject: shaft.lost-lubrication
  - wait: {until: {shaft.slowdown: true, plant.shaft.bridge_alarm: true}, within_s: 0.1}
  - expect: {shaft.trip: false, shaft.run_permit: true}
  - wait: {until: {shaft.fault: lube-lost, shaft.trip: true, plant.shaft.drive_running: false}, within_s: 20}
  - expect: {shaft.run_permit: false, plant.shaft.hottest_bearing_c: {below: 35}}
  - command: {device: shaft, action: reset}
  - expect: {reply.accepted: false}
  - wait: {for_s: 1}
  - controller: restart
  - expect: {shaft.fault: lube-lost, shaft.trip: true}
  - clear: shaft.lost-lubrication
  - wait: {for_s: 1, while: {shaft.trip: true}}
  - command: {device: shaft, action: reset}
  - wait: {for_s: 3, while: {shaft.trip: false, plant.shaft.drive_running: false}}
  - set: {plant.shaft.order_rpm: 40}
  - wait: {until: {plant.shaft.drive_running: true}, within_s: 1}
