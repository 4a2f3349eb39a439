name: a sensor that has been doubted still trips the shaft
profile: shaft-line
chips: false
steps:
  - set: {plant.shaft.order_rpm: 140}
  - wait: {until: {shaft.rpm: {above: 139}}, within_s: 40}
  - inject: shaft.aft_bush_c.frozen
  - wait: {until: {shaft.warning: sensor-frozen}, within_s: 600}
  - set: {plant.shaft.aft_bush_c: 80}
  - clear: shaft.aft_bush_c.frozen
  - wait: {until: {shaft.fault: bearing-hot, shaft.run_permit: false}, within_s: 1.5}
