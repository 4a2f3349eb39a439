name: a main shaft answers to no deck stop, key or command
profile: main-shaft
steps:
  - set: {plant.shaft.order_rpm: 120}
  - wait: {until: {shaft.rpm: {above: 119}}, within_s: 35}
  - set: {plant.boat.estop: true, plant.boat.service: true, plant.boat.emergency: true}
  - command: {device: boat, action: stop}
  - command: {device: boat, action: sleep}
  - command: {device: shaft, action: stop}
  - wait: {for_s: 5, while: {plant.shaft.rpm: {above: 119}, plant.shaft.bridge_alarm: false, shaft.fault: none}}
  # Nor does the deck's key lift its protection.
  - set: {plant.shaft.lube_pump: false}
  - wait: {until: {shaft.slowdown: true}, within_s: 0.1}
