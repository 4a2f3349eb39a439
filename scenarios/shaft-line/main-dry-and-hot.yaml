name: a hot bearing slows a main shaft, and it trips when the lubrication goes too
profile: main-shaft
steps:
  - set: {plant.shaft.order_rpm: 120}
  - wait: {until: {shaft.rpm: {above: 119}}, within_s: 35}
  - set: {plant.shaft.aft_line_c: 80}
  - wait: {until: {shaft.slowdown: true}, within_s: 2}
  - wait: {for_s: 40, while: {plant.shaft.drive_running: true}}
  - set: {plant.shaft.lube_pump: false}
  - wait: {until: {shaft.fault: lube-lost, shaft.trip: true}, within_s: 0.1}
