name: a stroke that reads a little low still shows the leg lifted, on a supply with little to spare
profile: thruster
seed: 109
spread_percent: 20
chips: false
steps:
  - set: {plant.thruster.stroke_gain: 0.999, plant.thruster.stroke_zero_mm: -0.25}
  - set: {plant.thruster.cylinder_gain: 0.99, plant.thruster.supply_bar: 136}
  - set: {sea.depth_m: 6.55, boat.speed_kn: 2.81, air.temperature_c: -8.43}
  - wait: {for_s: 0.05}
  - command: {device: thruster, action: deploy}
  - wait: {until: {thruster.state: unlocking}, within_s: 10}
  - wait: {for_s: 0.83}
  - command: {device: thruster, action: stop}
  - wait: {for_s: 0.16}
  - command: {device: thruster, action: deploy}
  - wait: {until: {thruster.state: deployed}, within_s: 60, while: {thruster.fault: none}}
  - command: {device: thruster, action: retract}
  - wait: {until: {thruster.state: stowed}, within_s: 90, while: {thruster.fault: none}}
