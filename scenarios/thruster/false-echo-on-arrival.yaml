name: a false echo as the leg arrives does not disarm its automatic retraction
profile: thruster
chips: false
steps:
  - command: {device: thruster, action: deploy}
  - wait: {until: {plant.thruster.stroke_mm: {below: 0.5}}, within_s: 62}
  - set: {sea.depth_m: 1}
  - wait: {for_s: 1}
  - set: {sea.depth_m: 8}
  - expect: {thruster.state: deployed, thruster.auto_retract: true}
