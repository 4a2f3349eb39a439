name: a propeller that the stream turns keeps its power, even with the speed unknown
profile: thruster
chips: false
steps:
  - command: {device: thruster, action: deploy}
  - wait: {until: {thruster.state: deployed}, within_s: 62}
  - set: {plant.thruster.lever_percent: 60}
  - wait: {for_s: 3}
  - set: {boat.speed_kn: 4}
  - command: {device: thruster, action: stop}
  - wait: {for_s: 10, while: {thruster.power_on: true, thruster.fault: none}}
  - expect: {plant.thruster.prop_rpm: {above: 40}}
  - inject: boat.speed.lost
  - wait: {for_s: 15, while: {thruster.power_on: true, thruster.fault: none}}
