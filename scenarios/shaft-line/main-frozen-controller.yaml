name: a controller that freezes with healthy on still raises the alarm
profile: main-shaft
steps:
  - set: {plant.shaft.order_rpm: 120}
  - wait: {until: {shaft.rpm: {above: 119}}, within_s: 35}
  - controller: freeze
  - wait: {until: {plant.shaft.bridge_alarm: true}, within_s: 0.3}
  - wait: {for_s: 10, while: {plant.shaft.rpm: {above: 119}, shaft.healthy: true, plant.shaft.bridge_alarm: true}}
  - controller: resume
  - wait: {until: {plant.shaft.bridge_alarm: false, shaft.notice: watch-interrupted}, within_s: 1, while: {plant.shaft.rpm: {above: 119}}}
