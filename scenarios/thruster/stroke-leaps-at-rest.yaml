name: a stroke that leaps to an end at rest is not believed after the reset
profile: thruster
chips: false
steps:
  - command: {device: thruster, action: deploy}
  - wait: {until: {plant.thruster.stroke_mm: {below: 350}}, within_s: 30}
  - command: {device: thruster, action: stop}
  - wait: {for_s: 2}
  - force: {thruster.stroke_mm: 0}
  - wait: {until: {thruster.fault: leg-moved}, within_s: 1}
  - wait: {for_s: 3}
  - command: {device: thruster, action: reset}
  - command: {device: thruster, action: thrust, percent: 50}
  - expect: {reply.accepted: false, reply.reason: not-deployed}
  - command: {device: thruster, action: retract}
  - wait: {until: {thruster.state: stowed}, within_s: 50}
