name: a speed reading that stays at zero stops thrust once, and not after the reset
profile: thruster
chips: false
steps:
  - command: {device: thruster, action: deploy}
  - wait: {until: {thruster.state: deployed}, within_s: 62}
  - inject: thruster.prop_rpm.frozen
  - set: {plant.thruster.lever_percent: 60}
  - wait: {until: {thruster.fault: drive-not-following}, within_s: 4}
  - set: {plant.thruster.lever_percent: 0}
  - command: {device: thruster, action: reset}
  - wait: {for_s: 0.5}
  - set: {plant.thruster.lever_percent: 60}
  - wait: {for_s: 8}
  - expect: {thruster.warning: thrust-unproved, plant.thruster.thrust_n: {above: 5000}}
