name: a bus that keeps dropping out alarms, though no one gap is long
profile: main-shaft
steps:
  - set: {plant.shaft.order_rpm: 120}
  - wait: {until: {shaft.rpm: {above: 119}}, within_s: 35}
  - inject: bus.4.silent
  - wait: {for_s: 0.28}
  - clear: bus.4.silent
  - wait: {for_s: 0.1}
  - inject: bus.4.silent
  - wait: {for_s: 0.28}
  - clear: bus.4.silent
  - wait: {for_s: 0.1}
  - inject: bus.4.silent
  - wait: {for_s: 0.28}
  - clear: bus.4.silent
  - wait: {for_s: 0.1}
  - expect: {shaft.warning: sensor-dead, plant.shaft.bridge_alarm: true, shaft.slowdown: false, shaft.trip: false}
  - wait: {until: {plant.shaft.bridge_alarm: false}, within_s: 2}
