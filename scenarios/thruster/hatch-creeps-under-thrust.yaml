name: a hatch that may be creeping shut is held, and thrust goes on
profile: thruster
chips: false
steps:
  - command: {device: thruster, action: deploy}
  - wait: {until: {thruster.state: deployed}, within_s: 62}
  - set: {plant.thruster.lever_percent: 60}
  - wait: {for_s: 3}
  - inject: thruster.close.welded
  - wait: {until: {thruster.warning: hatch-unproved, thruster.open: true}, within_s: 1}
  - wait: {for_s: 5, while: {plant.thruster.thrust_n: {above: 5000}, plant.thruster.hatch: {above: 0.88}}}
  - set: {plant.thruster.lever_percent: 0}
  - wait: {until: {thruster.power_on: false}, within_s: 3}
  - command: {device: thruster, action: retract}
  - wait: {until: {thruster.fault: hatch-stuck}, within_s: 15, while: {thruster.raise: false}}
  - set: {plant.thruster.lever_percent: 60}
  - wait: {until: {plant.thruster.thrust_n: {above: 5000}}, within_s: 3}
