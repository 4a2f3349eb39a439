name: a fouled propeller is driven for 30 s at most, even after a reset or at a crawl
profile: thruster
chips: false
steps:
  - command: {device: thruster, action: deploy}
  - wait: {until: {thruster.state: deployed}, within_s: 62}
  - inject: thruster.fouled-propeller
  - set: {plant.thruster.lever_percent: 60}
  - wait: {until: {thruster.fault: drive-not-following}, within_s: 4}
  - set: {plant.thruster.lever_percent: 0}
  - command: {device: thruster, action: reset}
  - wait: {for_s: 0.5}
  - set: {plant.thruster.lever_percent: 60}
  - wait: {until: {thruster.fault: drive-not-following}, within_s: 31}
  # It may be only the sensor, so a new push is enough for another try.
  - set: {plant.thruster.lever_percent: 0}
  - wait: {for_s: 0.5}
  - set: {plant.thruster.lever_percent: 6}
  - wait: {until: {thruster.drive_enable: true}, within_s: 1}
  - wait: {until: {thruster.fault: drive-not-following}, within_s: 31}
