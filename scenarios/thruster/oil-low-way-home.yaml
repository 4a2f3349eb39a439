name: a low tank stops a deployment, and never the way home
profile: thruster
chips: false
steps:
  - command: {device: thruster, action: deploy}
  - wait: {until: {plant.thruster.stroke_mm: {below: 400}}, within_s: 20}
  - inject: thruster.oil_low.stuck-on
  - wait: {until: {thruster.fault: oil-low}, within_s: 3}
  - command: {device: thruster, action: retract}
  - wait: {until: {thruster.state: stowed}, within_s: 70}
