name: a stroke that leaps to the upper end does not let the pins or the hatch move
profile: thruster
chips: false
steps:
  - command: {device: thruster, action: deploy}
  - wait: {until: {thruster.state: deployed}, within_s: 62}
  - command: {device: thruster, action: retract}
  - wait: {until: {plant.thruster.stroke_mm: {above: 100}}, within_s: 20}
  - force: {thruster.stroke_mm: 459.5}
  - wait: {until: {thruster.state: stowed}, within_s: 50}
  - expect: {plant.thruster.stroke_mm: {above: 450}, thruster.warning: sensor-doubted}
