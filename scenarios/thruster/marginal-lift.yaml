name: a heavy leg that a gauge calls lifted, and the stroke does not, keeps its pins
profile: thruster
chips: false
steps:
  - set: {plant.thruster.supply_bar: 127.5, plant.thruster.leg_mass_scale: 1.05}
  - set: {plant.thruster.supply_gain: 1.01, plant.thruster.supply_zero_bar: 1}
  - set: {plant.thruster.cylinder_gain: 1.01, plant.thruster.cylinder_zero_bar: 1}
  - command: {device: thruster, action: deploy}
  - wait: {until: {thruster.fault: leg-not-lifted}, within_s: 15, while: {thruster.unlock: false}}
