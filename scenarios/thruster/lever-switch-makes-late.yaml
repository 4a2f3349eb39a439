name: a lever that is eased slowly past a late second channel thrusts, with no alarm
profile: thruster
chips: false
steps:
  - set: {plant.thruster.lever_switch_share: 2}
  - command: {device: thruster, action: deploy}
  - wait: {until: {thruster.state: deployed}, within_s: 62}
  - set: {plant.thruster.lever_percent: 8}
  - wait: {for_s: 2, while: {thruster.warning: none}}
  - set: {plant.thruster.lever_percent: 60}
  - wait: {until: {plant.thruster.thrust_n: {above: 5000}}, within_s: 3}
