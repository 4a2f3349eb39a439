name: a dead bus raises the alarm, and a main shaft runs on
profile: main-shaft
steps:
  - set: {plant.shaft.order_rpm: 120}
  - wait: {until: {shaft.rpm: {above: 119}}, within_s: 35}
  - inject: bus.4.silent
  - wait: {until: {plant.shaft.bridge_alarm: true}, within_s: 0.5}
  - wait: {until: {shaft.warning: sensor-dead}, within_s: 1}
  - wait: {for_s: 10, while: {plant.shaft.rpm: {above: 119}, plant.shaft.bridge_alarm: true}}
  - clear: bus.4.silent
  - wait: {until: {plant.shaft.bridge_alarm: false, shaft.warning: none}, within_s: 3, while: {plant.shaft.rpm: {above: 119}}}
