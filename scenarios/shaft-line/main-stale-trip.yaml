name: a stored trip whose cause has gone does not come back after a restart
profile: main-shaft
steps:
  - set: {plant.shaft.order_rpm: 120}
  - wait: {until: {shaft.rpm: {above: 119}}, within_s: 35}
  - set: {plant.shaft.lube_pump: false}
  - wait: {until: {shaft.fault: lube-lost, shaft.trip: true}, within_s: 20}
  - set: {plant.shaft.lube_pump: true}
  - wait: {for_s: 5, while: {shaft.trip: true}}
  - controller: restart
  - set: {plant.shaft.order_rpm: 120}
  - wait: {for_s: 1}
  - wait: {for_s: 5, while: {plant.shaft.drive_running: true, shaft.fault: lube-lost, shaft.slowdown: true, plant.shaft.bridge_alarm: true}}
  - set: {plant.shaft.lube_pump: false}
  - wait: {until: {shaft.trip: true}, within_s: 0.2}
