name: a broken sensor wire is an unknown reading, and never a value
profile: thruster
steps:
  - command: {device: thruster, action: deploy}
  - wait: {until: {thruster.state: lowering}, within_s: 20}
  - inject: thruster.stroke_mm.open
  - wait: {until: {thruster.warning: sensor-ignored}, within_s: 1}
  - expect: {thruster.stroke_mm: none}
  - wait: {until: {thruster.state: deployed}, within_s: 40}
  # The pod has no other witness of its angle, so that one is needed.
  - inject: thruster.azimuth_deg.open
  - wait: {until: {thruster.fault: sensor-fault}, within_s: 1}
  - expect: {thruster.azimuth_deg: none}
