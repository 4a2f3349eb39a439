name: a power_on that is stuck on does not strand a thruster whose hand pump was selected part-way
profile: thruster
steps:
  - wait: {for_s: 1}
  - inject: thruster.power_on.stuck-on
  - command: {device: thruster, action: deploy}
  - wait: {for_s: 3.5}
  - set: {plant.thruster.hand_pump: true}
  - wait: {for_s: 2}
  - set: {plant.thruster.hand_pump: false}
  - wait: {for_s: 1}
  - set: {plant.thruster.switch_retract: true}
  - wait: {until: {thruster.state: stowed}, within_s: 30}
