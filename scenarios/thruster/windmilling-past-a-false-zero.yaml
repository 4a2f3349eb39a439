name: a propeller that gathers speed slowly stops the leg, though its sensor reads low
profile: thruster
chips: false
steps:
  - set: {plant.thruster.speed_zero_rpm: -1.5}
  - command: {device: thruster, action: deploy}
  - wait: {until: {thruster.state: deployed}, within_s: 60}
  - command: {device: thruster, action: retract}
  - wait: {until: {plant.thruster.stroke_mm: {above: 176}}, within_s: 20}
  - inject: thruster.windmilling-propeller
  - wait: {until: {thruster.fault: propeller-turning}, within_s: 3, while: {plant.thruster.prop_rpm: {below: 4.2}}}
