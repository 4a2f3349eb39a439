name: neither channel of the lever thrusts alone, and a command still does
profile: twin
chips: false
steps:
  - command: {device: stern_thruster, action: deploy}
  - wait: {until: {stern_thruster.state: deployed}, within_s: 62}
  - inject: stern_thruster.lever_active.stuck-on
  - wait: {until: {stern_thruster.warning: lever-disagrees}, within_s: 11, while: {stern_thruster.drive_enable: false}}
  - clear: stern_thruster.lever_active.stuck-on
  - inject: stern_thruster.lever_active.stuck-off
  - wait: {until: {stern_thruster.warning: none}, within_s: 1}
  - set: {plant.stern_thruster.lever_percent: 60}
  - wait: {until: {stern_thruster.warning: lever-disagrees}, within_s: 1, while: {stern_thruster.drive_enable: false}}
  - command: {device: stern_thruster, action: thrust, percent: 60}
  - wait: {until: {plant.stern_thruster.thrust_n: {above: 5000}}, within_s: 2}
