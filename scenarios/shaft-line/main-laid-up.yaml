name: a locked main shaft is not healthy, but sounds no horn
profile: main-shaft
steps:
  - set: {plant.shaft.lock_engaged: true, plant.shaft.lube_pump: false}
  - wait: {until: {plant.shaft.bridge_alarm: true}, within_s: 0.1}
  - wait: {for_s: 1}
  - wait: {for_s: 3, while: {shaft.state: locked, shaft.warning: none, boat.horn: false, shaft.trip: false}}
  - set: {plant.shaft.lock_engaged: false, plant.shaft.lube_pump: true}
  - wait: {until: {shaft.state: ready, shaft.slowdown: false, plant.shaft.bridge_alarm: false}, within_s: 1}
