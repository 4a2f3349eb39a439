name: a hose that bursts on the way up stops the retraction before the tank is lost
profile: thruster
chips: false
steps:
  - command: {device: thruster, action: deploy}
  - wait: {until: {thruster.state: deployed}, within_s: 62}
  - command: {device: thruster, action: retract}
  - wait: {until: {plant.thruster.stroke_mm: {above: 200}}, within_s: 40}
  - inject: thruster.burst-hose
  - wait: {until: {thruster.fault: supply-low, thruster.raise: false}, within_s: 1.5}
  - wait: {for_s: 10, while: {plant.thruster.oil_percent: {above: 95}}}
