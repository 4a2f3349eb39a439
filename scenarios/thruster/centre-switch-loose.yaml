name: a loose centre switch stops the leg once, and not after that
profile: thruster
chips: false
steps:
  - command: {device: thruster, action: deploy}
  - wait: {until: {thruster.state: deployed}, within_s: 62}
  - command: {device: thruster, action: retract}
  - wait: {until: {thruster.state: raising}, within_s: 10}
  - wait: {for_s: 1}
  - force: {thruster.azimuth_centred: false}
  - wait: {for_s: 0.5}
  - release: thruster.azimuth_centred
  - wait: {until: {thruster.warning: sensor-doubted}, within_s: 1}
  - inject: thruster.azimuth_centred.intermittent-off
  - command: {device: thruster, action: retract}
  - wait: {until: {thruster.state: stowed}, within_s: 60}
