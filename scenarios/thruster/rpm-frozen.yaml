name: a speed reading that stays up with the power cut is set aside, and the lever works on
profile: thruster
chips: false
steps:
  - command: {device: thruster, action: deploy}
  - wait: {until: {thruster.state: deployed}, within_s: 62}
  - set: {plant.thruster.lever_percent: 60}
  - wait: {for_s: 3}
  - inject: thruster.prop_rpm.frozen
  - set: {plant.thruster.lever_percent: 0}
  - wait: {until: {thruster.warning: sensor-doubted}, within_s: 6}
  - set: {plant.thruster.lever_percent: 60}
  - wait: {until: {plant.thruster.thrust_n: {above: 5000}}, within_s: 3}
  - set: {plant.thruster.lever_percent: 0}
  - command: {device: thruster, action: retract}
  - wait: {until: {thruster.state: stowed}, within_s: 70}
