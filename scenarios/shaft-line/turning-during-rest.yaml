name: a shaft that turns against its lock is noticed promptly by a resting controller
profile: shaft-line
steps:
  - set: {plant.shaft.lock_engaged: true}
  - wait: {for_s: 8}
  - force: {shaft.rpm: 20}
  - wait: {until: {shaft.fault: turning-locked}, within_s: 0.55}
