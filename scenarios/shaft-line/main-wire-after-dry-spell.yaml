format: 1
name: the heat of a dry spell that has ended does not help a broken wire to trip a main shaft
profile: main-shaft
chips: false
steps:
  - set: {plant.shaft.order_rpm: 120}
  - wait: {until: {shaft.rpm: {above: 119}}, within_s: 35}
  - set: {plant.shaft.lube_pump: false}
  - wait: {until: {shaft.fault: lube-lost}, within_s: 20}
  - set: {plant.shaft.lube_pump: true}
  - wait: {for_s: 1}
  - command: {device: shaft, action: reset}
  - set: {plant.shaft.order_rpm: 50}
  - wait: {for_s: 1.5}
  - expect: {shaft.warning: bearing-heating}
  - inject: shaft.lube_ok.stuck-off
  - wait: {for_s: 40, while: {plant.shaft.drive_running: true}}
