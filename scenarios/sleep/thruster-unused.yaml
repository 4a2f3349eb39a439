name: the thruster sleeps when unused, and a switch that then shorts only chirps the horn
profile: thruster
chips: false
steps:
  - wait: {for_s: 590, while: {thruster.awake: true, thruster.power_on: true}}
  - wait: {until: {thruster.awake: false, thruster.power_on: false}, within_s: 11}
  - inject: thruster.switch_deploy.stuck-on
  - wait: {until: {thruster.warning: asleep, boat.horn: true}, within_s: 0.1}
  - wait: {until: {boat.horn: false}, within_s: 0.2}
  - wait: {for_s: 60, while: {plant.thruster.switchings: 0, thruster.awake: false}}
  - expect: {thruster.warning: switch-stuck}
  - set: {plant.thruster.enable: true}
  - wait: {for_s: 0.2}
  - set: {plant.thruster.enable: false}
  - wait: {for_s: 5, while: {plant.thruster.switchings: 0, thruster.awake: true}}
