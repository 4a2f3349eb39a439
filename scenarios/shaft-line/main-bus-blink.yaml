name: a main shaft rides through a bus fault of 0.2 s
profile: main-shaft
steps:
  - set: {plant.shaft.order_rpm: 120}
  - wait: {until: {shaft.rpm: {above: 119}}, within_s: 35}
  - inject: bus.4.silent
  - wait: {for_s: 0.2, while: {plant.shaft.rpm: {above: 119}, plant.shaft.bridge_alarm: false}}
  - clear: bus.4.silent
  - wait: {for_s: 5, while: {plant.shaft.rpm: {above: 119}, plant.shaft.bridge_alarm: false, shaft.warning: none, shaft.run_permit: true}}
