name: a controller that dies and restarts raises the alarm, and stops nothing
profile: main-shaft
steps:
  - set: {plant.shaft.order_rpm: 120}
  - wait: {until: {shaft.rpm: {above: 119}}, within_s: 35}
  - controller: kill
  - wait: {until: {plant.shaft.bridge_alarm: true}, within_s: 0.3}
  - wait: {for_s: 5, while: {plant.shaft.rpm: {above: 119}, plant.shaft.bridge_alarm: true}}
  - controller: restart
  - wait: {for_s: 3, while: {plant.shaft.rpm: {above: 119}}}
  - expect: {plant.shaft.bridge_alarm: false, shaft.state: turning, shaft.warning: none}
