name: a lubrication switch that keeps blinking is believed
profile: shaft-line
steps:
  - set: {plant.shaft.order_rpm: 40}
  - wait: {until: {shaft.rpm: {above: 39}}, within_s: 15}
  - force: {shaft.lube_ok: false}
  - wait: {for_s: 0.05, while: {plant.shaft.drive_running: true}}
  - release: shaft.lube_ok
  - wait: {for_s: 0.4, while: {plant.shaft.drive_running: true}}
  - force: {shaft.lube_ok: false}
  - wait: {until: {shaft.fault: lube-lost}, within_s: 0.05}
