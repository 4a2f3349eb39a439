name: a blink of the lock or the lubrication under way stops nothing
profile: main-shaft
steps:
  - set: {plant.shaft.order_rpm: 120}
  - wait: {until: {shaft.rpm: {above: 119}}, within_s: 35}
  - force: {shaft.lock_engaged: true}
  - wait: {for_s: 0.05, while: {plant.shaft.rpm: {above: 119}, shaft.warning: none, shaft.fault: none, shaft.run_permit: true, plant.shaft.bridge_alarm: false}}
  - release: shaft.lock_engaged
  - wait: {for_s: 2, while: {plant.shaft.rpm: {above: 119}, shaft.warning: none, shaft.fault: none, shaft.run_permit: true, plant.shaft.bridge_alarm: false}}
  - force: {shaft.lube_ok: false}
  - wait: {for_s: 0.05, while: {plant.shaft.rpm: {above: 119}, shaft.warning: none, shaft.fault: none, shaft.run_permit: true, plant.shaft.bridge_alarm: false}}
  - release: shaft.lube_ok
  - wait: {for_s: 2, while: {plant.shaft.rpm: {above: 119}, shaft.warning: none, shaft.fault: none, shaft.run_permit: true, plant.shaft.bridge_alarm: false}}
