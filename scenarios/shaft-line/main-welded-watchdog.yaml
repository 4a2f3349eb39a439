name: healthy raises the alarm when the watchdog relay has welded
profile: main-shaft
steps:
  - set: {plant.shaft.order_rpm: 120}
  - wait: {until: {shaft.rpm: {above: 119}}, within_s: 35}
  - inject: shaft.watchdog.welded
  - set: {plant.shaft.lube_pump: false}
  - wait: {until: {plant.shaft.bridge_alarm: true}, within_s: 0.1, while: {plant.shaft.drive_running: true}}
