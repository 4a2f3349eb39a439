name: a broken lock wire slows a main shaft, and does not keep it from going astern
profile: main-shaft
steps:
  - set: {plant.shaft.order_rpm: 120}
  - wait: {until: {shaft.rpm: {above: 119}}, within_s: 35}
  - inject: shaft.lock_engaged.stuck-on
  - wait: {until: {shaft.warning: turning-locked, shaft.slowdown: true, plant.shaft.bridge_alarm: true}, within_s: 0.1}
  - set: {plant.shaft.order_rpm: -40}
  - wait: {until: {plant.shaft.rpm: {below: -39}}, within_s: 45, while: {shaft.run_permit: true, plant.shaft.bridge_alarm: true}}
