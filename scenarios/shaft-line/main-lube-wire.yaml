name: a broken lubrication wire slows a main shaft, and never stops it
profile: main-shaft
steps:
  - set: {plant.shaft.order_rpm: 120}
  - wait: {until: {shaft.rpm: {above: 119}}, within_s: 35}
  - inject: shaft.lube_ok.stuck-off
  - wait: {until: {shaft.warning: no-lubrication, shaft.slowdown: true, plant.shaft.bridge_alarm: true}, within_s: 0.1}
  - wait: {for_s: 60, while: {plant.shaft.drive_running: true, shaft.fault: none}}
  - expect: {plant.shaft.rpm: {above: 55, below: 57}}
  - clear: shaft.lube_ok.stuck-off
  - wait: {until: {plant.shaft.rpm: {above: 119}, plant.shaft.bridge_alarm: false}, within_s: 20}
