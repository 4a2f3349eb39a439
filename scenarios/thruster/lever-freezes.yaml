name: thrust ends when the hand lets go of a lever whose sensor has frozen
profile: thruster
chips: false
steps:
  - command: {device: thruster, action: deploy}
  - wait: {until: {thruster.state: deployed}, within_s: 62}
  - set: {plant.thruster.lever_percent: 60}
  - wait: {for_s: 3}
  - inject: thruster.lever_percent.frozen
  - set: {plant.thruster.lever_percent: 0}
  - wait: {until: {thruster.drive_enable: false, thruster.warning: lever-disagrees}, within_s: 2.5}
  - command: {device: thruster, action: retract}
  - wait: {until: {thruster.state: stowed}, within_s: 70}
