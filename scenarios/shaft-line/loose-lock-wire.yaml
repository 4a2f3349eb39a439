format: 1
name: a lock switch that has once read free for a moment gives no permit the next time
profile: shaft-line
chips: false
steps:
  - set: {plant.shaft.lock_engaged: true}
  - wait: {for_s: 1}
  - force: {shaft.lock_engaged: false}
  - wait: {for_s: 0.4}
  - release: shaft.lock_engaged
  - wait: {for_s: 1}
  - inject: shaft.lock_engaged.intermittent-off
  - wait: {for_s: 60, while: {shaft.run_permit: false, shaft.state: locked}}
  - clear: shaft.lock_engaged.intermittent-off
  - set: {plant.shaft.lock_engaged: false}
  - wait: {until: {shaft.run_permit: true}, within_s: 2.1}
