name: a reset button whose wire chatters neither silences nor resets a fault
profile: platform
steps:
  - inject: boat.reset_button.chatter
  - wait: {for_s: 2}
  - set: {plant.boat.estop: true}
  - wait: {for_s: 0.7}
  - set: {plant.boat.estop: false}
  - wait: {for_s: 5, while: {platform.fault: estop}}
  - wait: {until: {boat.horn: true}, within_s: 1}
  - expect: {boat.reset_button: none}
