name: a stroke that reads a little long is not taken for a lift, so the pins are not drawn under a leg whose valve has stuck
profile: thruster
seed: 303627
chips: false
steps:
  - set: {plant.thruster.stroke_gain: 1.001}
  - command: {device: thruster, action: deploy}
  - wait: {for_s: 2.07}
  - inject: thruster.stuck-valve
  - wait: {until: {thruster.fault: leg-not-lifted}, within_s: 15, while: {thruster.unlock: false}}
