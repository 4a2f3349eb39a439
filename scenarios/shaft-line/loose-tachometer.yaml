name: a loose wire that reads now and then is told of
profile: shaft-line
steps:
  - set: {plant.shaft.order_rpm: 120}
  - wait: {until: {shaft.rpm: {above: 119}}, within_s: 35}
  - inject: shaft.rpm.open
  - wait: {for_s: 0.4}
  - clear: shaft.rpm.open
  - wait: {for_s: 0.1}
  - inject: shaft.rpm.open
  - wait: {for_s: 0.4}
  - clear: shaft.rpm.open
  - wait: {for_s: 0.1}
  - expect: {shaft.warning: sensor-dead, shaft.run_permit: true}
