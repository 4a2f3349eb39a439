name: a stroke that leaps to the lower end does not outvote its switch
profile: thruster
chips: false
steps:
  - command: {device: thruster, action: deploy}
  - wait: {until: {plant.thruster.stroke_mm: {below: 350}}, within_s: 30}
  - force: {thruster.stroke_mm: 0}
  - wait: {for_s: 3}
  - set: {plant.thruster.lever_percent: 60}
  - wait: {for_s: 3, while: {plant.thruster.prop_rpm: {below: 5}}}
  - set: {plant.thruster.lever_percent: 0}
  - wait: {until: {thruster.state: deployed}, within_s: 30}
  - expect: {plant.thruster.stroke_mm: {below: 2}, thruster.warning: sensor-doubted}
