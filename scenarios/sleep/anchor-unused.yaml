name: the anchor sleeps when unused, and a switch that then shorts only chirps the horn
profile: bow-roller
chips: false
steps:
  - wait: {for_s: 590, while: {anchor.awake: true, anchor.power_on: true}}
  - wait: {until: {anchor.awake: false, anchor.power_on: false}, within_s: 11}
  - inject: anchor.switch_down.stuck-on
  - wait: {until: {anchor.warning: asleep, boat.horn: true}, within_s: 0.1}
  - wait: {until: {boat.horn: false}, within_s: 0.2}
  - wait: {for_s: 60, while: {plant.anchor.switchings: 0, anchor.awake: false}}
  - expect: {anchor.warning: switch-stuck}
  - set: {plant.anchor.enable: true}
  - wait: {for_s: 0.2}
  - set: {plant.anchor.enable: false}
  - wait: {for_s: 5, while: {plant.anchor.switchings: 0, anchor.awake: true}}
