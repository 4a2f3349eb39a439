name: an open thermometer and a shorted tachometer only alarm
profile: main-shaft
steps:
  - set: {plant.shaft.order_rpm: 120}
  - wait: {until: {shaft.rpm: {above: 119}}, within_s: 35}
  - inject: shaft.aft_line_c.open
  - wait: {until: {shaft.warning: sensor-dead, plant.shaft.bridge_alarm: true}, within_s: 1.5}
  - wait: {for_s: 5, while: {plant.shaft.rpm: {above: 119}}}
  - clear: shaft.aft_line_c.open
  - wait: {until: {plant.shaft.bridge_alarm: false}, within_s: 2}
  - inject: shaft.rpm.shorted
  - wait: {until: {shaft.state: unknown, shaft.warning: sensor-dead, plant.shaft.bridge_alarm: true}, within_s: 1}
  - wait: {for_s: 5, while: {plant.shaft.rpm: {above: 119}}}
