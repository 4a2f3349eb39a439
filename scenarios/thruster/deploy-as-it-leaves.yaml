name: a deploy or a retract that comes just as the gear leaves that end brings it back
profile: thruster
steps:
  - command: {device: thruster, action: deploy}
  - wait: {until: {plant.thruster.hatch: {above: 0.017}}, within_s: 5}
  - command: {device: thruster, action: retract}
  - wait: {until: {thruster.busy: false}, within_s: 10}
  - wait: {for_s: 1, while: {thruster.state: stowed}}
  - command: {device: thruster, action: deploy}
  - wait: {until: {thruster.state: deployed}, within_s: 60}
  - command: {device: thruster, action: retract}
  - wait: {until: {plant.thruster.stroke_mm: {above: 2.8}}, within_s: 10}
  - command: {device: thruster, action: deploy}
  - wait: {until: {thruster.busy: false}, within_s: 10}
  - wait: {for_s: 1, while: {thruster.state: deployed}}
