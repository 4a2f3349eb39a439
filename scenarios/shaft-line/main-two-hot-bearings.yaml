name: two overheated bearings trip a main shaft, until both have cooled
profile: main-shaft
steps:
  - set: {plant.shaft.order_rpm: 120}
  - wait: {until: {shaft.rpm: {above: 119}}, within_s: 35}
  - set: {plant.shaft.aft_line_c: 80}
  - wait: {for_s: 5, while: {plant.shaft.drive_running: true}}
  - set: {plant.shaft.middle_line_c: 80}
  - wait: {until: {shaft.fault: bearing-hot, plant.shaft.drive_running: false}, within_s: 2}
  - set: {plant.shaft.aft_line_c: 50, plant.shaft.middle_line_c: 70}
  - wait: {for_s: 2}
  - command: {device: shaft, action: reset}
  - expect: {reply.accepted: false, reply.reason: bearing-hot}
  - set: {plant.shaft.middle_line_c: 50}
  - wait: {for_s: 2}
  - command: {device: shaft, action: reset}
  - expect: {shaft.trip: false, shaft.slowdown: false}
