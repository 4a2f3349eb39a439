name: the stowed thruster sleeps at once at speed, where a weld moves nothing, and a wake lasts a minute
profile: thruster
steps:
  - set: {boat.speed_kn: 8}
  - wait: {until: {thruster.awake: false, thruster.power_on: false}, within_s: 0.2}
  - inject: thruster.open.welded
  - wait: {for_s: 10, while: {thruster.state: stowed}}
  - clear: thruster.open.welded
  - set: {plant.thruster.enable: true}
  - wait: {for_s: 0.2}
  - set: {plant.thruster.enable: false}
  - wait: {for_s: 59, while: {thruster.awake: true}}
  - wait: {until: {thruster.awake: false}, within_s: 1.5}
