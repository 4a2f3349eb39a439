name: the stroke and the pressure together outvote a lower switch that has stuck
profile: thruster
chips: false
steps:
  - command: {device: thruster, action: deploy}
  - wait: {until: {thruster.state: deployed}, within_s: 62}
  - inject: thruster.leg_deployed.stuck-on
  - set: {plant.thruster.lever_percent: 50, plant.thruster.lever_deg: 45}
  - wait: {for_s: 3}
  - inject: thruster.raise.welded
  - wait: {until: {thruster.fault: leg-moved}, within_s: 1}
  - wait: {for_s: 3, while: {plant.thruster.stroke_mm: {below: 12}}}
