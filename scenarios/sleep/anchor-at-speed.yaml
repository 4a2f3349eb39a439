name: the stowed anchor sleeps at once at speed, where a weld moves nothing, and a wake lasts a minute
profile: bow-roller
steps:
  - set: {boat.speed_kn: 8}
  - wait: {until: {anchor.awake: false, anchor.power_on: false}, within_s: 0.2}
  - inject: anchor.down.welded
  - wait: {for_s: 10, while: {anchor.state: stowed}}
  - clear: anchor.down.welded
  - set: {plant.anchor.enable: true}
  - wait: {for_s: 0.2}
  - set: {plant.anchor.enable: false}
  - wait: {for_s: 59, while: {anchor.awake: true}}
  - wait: {until: {anchor.awake: false}, within_s: 1.5}
