name: a press that drives nothing says nothing of power_on, so power-lost comes back
profile: thruster
steps:
  - inject: thruster.heartbeat.dead
  - wait: {until: {thruster.fault: power-lost}, within_s: 1}
  - set: {plant.thruster.switch_retract: true}
  - wait: {for_s: 0.3}
  - set: {plant.thruster.switch_retract: false}
  - wait: {for_s: 1}
  - expect: {thruster.fault: power-lost, plant.thruster.switchings: 0}
