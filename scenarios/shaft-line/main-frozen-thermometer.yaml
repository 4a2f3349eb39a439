name: a frozen thermometer is named as the other bearings warm
profile: main-shaft
chips: false
steps:
  - set: {plant.shaft.order_rpm: 120}
  - wait: {until: {shaft.rpm: {above: 119}}, within_s: 35}
  - inject: shaft.motor_forward_c.frozen
  - wait: {until: {shaft.warning: sensor-frozen, plant.shaft.bridge_alarm: true}, within_s: 600, while: {plant.shaft.rpm: {above: 119}}}
