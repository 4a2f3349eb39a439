name: thrust ends when the lever loses its bearing, and does not come back with it
profile: thruster
chips: false
steps:
  - command: {device: thruster, action: deploy}
  - wait: {until: {thruster.state: deployed}, within_s: 62}
  - set: {plant.thruster.lever_percent: 60}
  - wait: {for_s: 3}
  - inject: thruster.lever_deg.shorted
  - wait: {until: {thruster.drive_enable: false, thruster.warning: no-bearing}, within_s: 2.5}
  - clear: thruster.lever_deg.shorted
  - wait: {for_s: 2, while: {thruster.drive_enable: false}}
