name: a hand pump's selector that is stuck on does not leave a welded valve its power
profile: thruster
chips: false
steps:
  - inject: thruster.hand_pump.stuck-on
  - wait: {until: {thruster.state: manual, thruster.power_on: false}, within_s: 2}
  - inject: thruster.open.welded
  - wait: {for_s: 5, while: {plant.thruster.hatch: {below: 0.01}}}
