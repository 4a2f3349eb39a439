name: a lever whose sensor has jumped gives no thrust, wherever the hand takes it
profile: thruster
chips: false
steps:
  - command: {device: thruster, action: deploy}
  - wait: {until: {thruster.state: deployed}, within_s: 62}
  - force: {thruster.lever_percent: 40}
  - wait: {until: {thruster.warning: lever-disagrees}, within_s: 1}
  - set: {plant.thruster.lever_percent: -40}
  - force: {thruster.lever_percent: 0}
  - wait: {for_s: 0.5}
  - set: {plant.thruster.lever_percent: -10}
  - force: {thruster.lever_percent: 30}
  - wait: {for_s: 3, while: {thruster.drive_enable: false}}
