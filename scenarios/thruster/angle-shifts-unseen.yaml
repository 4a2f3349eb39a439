name: an angle that shifts while the controller is off does not outvote its switch
profile: thruster
chips: false
steps:
  - command: {device: thruster, action: deploy}
  - wait: {until: {thruster.state: deployed}, within_s: 62}
  - set: {plant.thruster.lever_deg: 20, plant.thruster.lever_percent: 30}
  - wait: {for_s: 3}
  - set: {plant.thruster.lever_percent: 0}
  - wait: {for_s: 3}
  - controller: kill
  - inject: thruster.azimuth_deg.jump
  - controller: restart
  - wait: {for_s: 1}
  - command: {device: thruster, action: retract}
  - wait: {until: {thruster.state: fault}, within_s: 20, while: {thruster.raise: false}}
