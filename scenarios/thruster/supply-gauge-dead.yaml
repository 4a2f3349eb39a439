name: a supply gauge that reads nothing does not bar the way home, and the rising leg shows it up
profile: thruster
chips: false
steps:
  - command: {device: thruster, action: deploy}
  - wait: {until: {thruster.state: deployed}, within_s: 62}
  - force: {thruster.supply_bar: 0}
  - wait: {until: {thruster.warning: supply-low}, within_s: 1}
  - wait: {for_s: 1}
  - command: {device: thruster, action: retract}
  - wait: {until: {thruster.state: stowed}, within_s: 70}
  - expect: {thruster.warning: sensor-doubted}
