name: a deployment that ends while the horn warns of a false speed has still arrived
profile: thruster
chips: false
steps:
  - command: {device: thruster, action: deploy}
  - wait: {until: {plant.thruster.stroke_mm: {below: 30}}, within_s: 62}
  - set: {boat.speed_kn: 9.7}
  - wait: {until: {thruster.notice: auto-retract}, within_s: 2.2}
  - wait: {until: {thruster.state: deployed}, within_s: 1}
  - set: {boat.speed_kn: 0}
  - wait: {for_s: 4, while: {thruster.raise: false}}
