format: 1
name: a thermometer that falls at once is named, and the shaft runs on
profile: shaft-line
chips: false
steps:
  - set: {plant.shaft.order_rpm: 60}
  - wait: {until: {shaft.rpm: {above: 59}}, within_s: 20}
  - force: {shaft.aft_line_c: 12}
  - wait: {until: {shaft.warning: sensor-jumped}, within_s: 1.5}
  - wait: {for_s: 5, while: {plant.shaft.drive_running: true}}
  - release: shaft.aft_line_c
  - wait: {until: {shaft.warning: {not: sensor-jumped}}, within_s: 1.5}
