name: with no stroke, a lower switch that sticks on the way does not end the lowering
profile: thruster
chips: false
steps:
  - inject: thruster.stroke_mm.open
  - command: {device: thruster, action: deploy}
  - wait: {until: {plant.thruster.stroke_mm: {below: 200}}, within_s: 40}
  - inject: thruster.leg_deployed.stuck-on
  - wait: {until: {thruster.state: deployed}, within_s: 20}
  - expect: {plant.thruster.stroke_mm: {below: 1}}
