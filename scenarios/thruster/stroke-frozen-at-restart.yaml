name: a leg that was stowed past a frozen stroke is still stowed after a restart
profile: thruster
chips: false
steps:
  - command: {device: thruster, action: deploy}
  - wait: {until: {thruster.state: deployed}, within_s: 62}
  - inject: thruster.stroke_mm.frozen
  - command: {device: thruster, action: retract}
  - wait: {until: {thruster.state: stowed}, within_s: 70}
  - controller: kill
  - controller: restart
  - wait: {for_s: 5}
  - expect: {thruster.state: stowed, thruster.warning: sensor-doubted}
  - command: {device: thruster, action: deploy}
  - wait: {until: {thruster.state: deployed}, within_s: 62}
