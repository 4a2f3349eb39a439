name: a speed reading that creeps away is warned of, and thrust goes on
profile: thruster
chips: false
steps:
  - command: {device: thruster, action: deploy}
  - wait: {until: {thruster.state: deployed}, within_s: 62}
  - set: {plant.thruster.lever_percent: 60}
  - wait: {for_s: 3}
  - inject: thruster.prop_rpm.drift
  - wait: {for_s: 15, while: {plant.thruster.thrust_n: {above: 5000}}}
  - expect: {thruster.warning: thrust-unproved}
