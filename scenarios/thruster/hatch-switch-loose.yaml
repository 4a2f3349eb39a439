name: a hatch switch that fails for a moment in thrust leaves the thruster deployed
profile: thruster
chips: false
steps:
  - command: {device: thruster, action: deploy}
  - wait: {until: {thruster.state: deployed}, within_s: 62}
  - set: {plant.thruster.lever_percent: 60}
  - wait: {for_s: 2}
  - force: {thruster.hatch_open: false}
  - wait: {for_s: 1}
  - release: thruster.hatch_open
  - wait: {until: {thruster.state: deployed}, within_s: 7, while: {plant.thruster.thrust_n: {above: 5000}}}
