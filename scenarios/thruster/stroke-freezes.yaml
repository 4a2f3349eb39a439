name: a stroke that freezes on the way is told from a jam by the pressures
profile: twin
chips: false
steps:
  - command: {device: stern_thruster, action: deploy}
  - wait: {until: {stern_thruster.state: deployed}, within_s: 62}
  - command: {device: stern_thruster, action: retract}
  - wait: {until: {plant.stern_thruster.stroke_mm: {above: 100}}, within_s: 20}
  - inject: stern_thruster.stroke_mm.frozen
  - wait: {until: {stern_thruster.warning: sensor-doubted}, within_s: 10}
  - wait: {until: {stern_thruster.state: stowed}, within_s: 40}
