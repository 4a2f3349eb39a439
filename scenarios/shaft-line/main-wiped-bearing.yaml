name: one wiped bearing slows a main shaft, and that outlasts its sensor
profile: main-shaft
chips: false
steps:
  - set: {plant.shaft.order_rpm: 120}
  - wait: {until: {shaft.rpm: {above: 119}}, within_s: 35}
  - set: {plant.shaft.aft_bush_c: 60}
  - inject: shaft.wiped-bearing
  - wait: {until: {shaft.warning: bearing-overheated, shaft.slowdown: true}, within_s: 90, while: {plant.shaft.drive_running: true}}
  - inject: shaft.aft_bush_c.open
  - wait: {for_s: 30, while: {plant.shaft.drive_running: true, shaft.slowdown: true, shaft.warning: bearing-overheated}}
