name: a chattering switch is named, and a main shaft runs on
profile: main-shaft
steps:
  - set: {plant.shaft.order_rpm: 120}
  - wait: {until: {shaft.rpm: {above: 119}}, within_s: 35}
  - inject: shaft.lube_ok.chatter
  - wait: {until: {shaft.warning: switch-unsteady, plant.shaft.bridge_alarm: true}, within_s: 1}
  - wait: {for_s: 10, while: {plant.shaft.drive_running: true, shaft.fault: none, plant.shaft.bridge_alarm: true}}
