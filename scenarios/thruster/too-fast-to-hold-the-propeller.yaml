name: with no speed reading, the leg does not rise in a stream that the drive may not hold the propeller against
profile: thruster
chips: false
steps:
  - command: {device: thruster, action: deploy}
  - wait: {until: {thruster.state: deployed}, within_s: 62}
  - inject: thruster.prop_rpm.open
  - set: {boat.speed_kn: 14}
  - wait: {until: {thruster.fault: propeller-not-stopped}, within_s: 12, while: {thruster.raise: false}}
  - set: {boat.speed_kn: 4}
  - command: {device: thruster, action: retract}
  - wait: {until: {thruster.state: stowed}, within_s: 60}
