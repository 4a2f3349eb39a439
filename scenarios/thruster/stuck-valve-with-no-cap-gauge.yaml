name: with no cap_bar, a stroke that stays on the pins keeps them from being drawn
profile: thruster
chips: false
steps:
  - inject: [thruster.cap_bar.open, thruster.stuck-valve]
  - wait: {for_s: 2}
  - command: {device: thruster, action: deploy}
  - wait: {until: {thruster.fault: leg-not-lifted}, within_s: 20, while: {thruster.unlock: false}}
