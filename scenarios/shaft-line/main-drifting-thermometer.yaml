name: a drifting thermometer alarms, and a main shaft runs on
profile: main-shaft
chips: false
steps:
  - set: {plant.shaft.order_rpm: 120}
  - wait: {until: {shaft.rpm: {above: 119}}, within_s: 35}
  - inject: shaft.forward_line_c.drift
  - wait: {until: {shaft.warning: [sensor-drifting, bearing-heating], plant.shaft.bridge_alarm: true}, within_s: 15}
  - wait: {for_s: 120, while: {plant.shaft.drive_running: true, shaft.fault: none, plant.shaft.bridge_alarm: true}}
