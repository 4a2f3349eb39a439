name: a thermometer that freezes on passage is noticed as the line cools
profile: shaft-line
chips: false
steps:
  - set: {plant.shaft.order_rpm: 140}
  - wait: {until: {shaft.rpm: {above: 139}}, within_s: 40}
  - wait: {for_s: 1200}
  - inject: shaft.motor_aft_c.frozen
  - set: {plant.shaft.order_rpm: 0}
  - wait: {until: {shaft.warning: sensor-frozen}, within_s: 900}
  - clear: shaft.motor_aft_c.frozen
  - wait: {until: {shaft.warning: none}, within_s: 3}
