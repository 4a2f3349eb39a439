format: 1
name: the speed hunts in a seaway with no alarm, and a stream trails the stopped shaft
profile: main-shaft
chips: false
steps:
  - set: {sea.wave_m: 1.5, sea.wave_s: 3, sea.stream_kn: 4, plant.shaft.order_rpm: 140}
  - wait: {until: {plant.shaft.rpm: {above: 142}}, within_s: 70}
  - wait: {until: {plant.shaft.rpm: {below: 138}}, within_s: 20}
  - wait: {for_s: 30, while: {shaft.warning: none, shaft.slowdown: false}}
  - set: {plant.shaft.order_rpm: 0}
  - wait: {for_s: 90}
  - expect: {plant.shaft.drive_running: false, plant.shaft.rpm: {above: 10, below: 20}, shaft.state: turning}
