name: a frozen speed reading does not start the propeller against the order
profile: thruster
chips: false
steps:
  - command: {device: thruster, action: deploy}
  - wait: {until: {thruster.state: deployed}, within_s: 62}
  - set: {plant.thruster.lever_percent: 90}
  - wait: {for_s: 4}
  - inject: thruster.prop_rpm.frozen
  - command: {device: thruster, action: stop}
  - set: {plant.thruster.lever_percent: 0}
  - wait: {for_s: 1.5}
  - expect: {plant.thruster.prop_rpm: {below: 100}}
  - set: {plant.thruster.lever_percent: -30}
  - wait: {for_s: 2, while: {plant.thruster.prop_rpm: {below: 100}}}
