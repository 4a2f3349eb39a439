name: a leg that springs on its oil in a steep sea has not moved by itself
profile: thruster
chips: false
steps:
  - set: {sea.wave_m: 1.5, sea.wave_s: 3}
  - command: {device: thruster, action: deploy}
  - wait: {until: {plant.thruster.stroke_mm: {below: 430}}, within_s: 30}
  - command: {device: thruster, action: stop}
  - wait: {for_s: 30, while: {thruster.state: stopped}}
  - command: {device: thruster, action: retract}
  - wait: {until: {thruster.state: stowed}, within_s: 30}
