name: a stroke that comes back from a gap reading the lower end does not outvote its switch
profile: thruster
chips: false
steps:
  - command: {device: thruster, action: deploy}
  - wait: {until: {plant.thruster.stroke_mm: {below: 350}}, within_s: 30}
  - inject: thruster.stroke_mm.open
  - wait: {for_s: 2}
  - clear: thruster.stroke_mm.open
  - force: {thruster.stroke_mm: 0}
  - wait: {until: {thruster.state: deployed}, within_s: 40}
  - expect: {plant.thruster.stroke_mm: {below: 2}}
