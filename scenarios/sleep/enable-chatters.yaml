name: an enable whose wire chatters is told of, and does not keep the gear awake
profile: thruster
steps:
  - inject: thruster.enable.chatter
  - wait: {until: {thruster.warning: switch-ignored}, within_s: 1.5}
  - command: {device: thruster, action: sleep}
  - wait: {for_s: 5, while: {thruster.awake: false}}
