name: one wild sample of any sensor, high or low, stops nothing and alarms nothing
profile: main-shaft
steps:
  - set: {plant.shaft.order_rpm: 120}
  - wait: {until: {shaft.rpm: {above: 119}}, within_s: 35}
  - force: {shaft.motor_aft_c: 125}
  - wait: {for_s: 0.45, while: {plant.shaft.rpm: {above: 119}, shaft.warning: none, shaft.fault: none, shaft.run_permit: true, plant.shaft.bridge_alarm: false}}
  - release: shaft.motor_aft_c
  - wait: {for_s: 2, while: {plant.shaft.rpm: {above: 119}, shaft.warning: none, shaft.fault: none, shaft.run_permit: true, plant.shaft.bridge_alarm: false}}
  - force: {shaft.middle_bush_c: -15}
  - wait: {for_s: 0.45, while: {plant.shaft.rpm: {above: 119}, shaft.warning: none, shaft.fault: none, shaft.run_permit: true, plant.shaft.bridge_alarm: false}}
  - release: shaft.middle_bush_c
  - wait: {for_s: 40, while: {plant.shaft.rpm: {above: 119}, shaft.warning: none, shaft.fault: none, shaft.run_permit: true, plant.shaft.bridge_alarm: false}}
  - force: {shaft.rpm: 190}
  - wait: {for_s: 0.04, while: {plant.shaft.rpm: {above: 119}, shaft.warning: none, shaft.fault: none, shaft.run_permit: true, plant.shaft.bridge_alarm: false}}
  - release: shaft.rpm
  - wait: {for_s: 1, while: {plant.shaft.rpm: {above: 119}, shaft.warning: none, shaft.fault: none, shaft.run_permit: true, plant.shaft.bridge_alarm: false}}
  - force: {shaft.rpm: 0}
  - wait: {for_s: 0.04, while: {plant.shaft.rpm: {above: 119}, shaft.warning: none, shaft.fault: none, shaft.run_permit: true, plant.shaft.bridge_alarm: false}}
  - release: shaft.rpm
  - wait: {for_s: 1, while: {plant.shaft.rpm: {above: 119}, shaft.warning: none, shaft.fault: none, shaft.run_permit: true, plant.shaft.bridge_alarm: false}}
