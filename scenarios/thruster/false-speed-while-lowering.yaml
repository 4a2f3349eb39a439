name: 3 s of false speed do not turn a deployment back
profile: thruster
chips: false
steps:
  - command: {device: thruster, action: deploy}
  - wait: {until: {thruster.state: lowering}, within_s: 20}
  - wait: {for_s: 2}
  - set: {boat.speed_kn: 9.7}
  - wait: {for_s: 3, while: {thruster.lower: true}}
  - expect: {thruster.notice: auto-retract}
  - set: {boat.speed_kn: 0}
  - wait: {until: {thruster.state: deployed}, within_s: 35, while: {thruster.raise: false}}
  - expect: {thruster.auto_retract: true}
