name: a hatch that starts to close while the leg is being lifted off its pins is held open
profile: thruster
chips: false
steps:
  - inject: thruster.raise.dead
  - command: {device: thruster, action: deploy}
  - wait: {until: {thruster.raise: true}, within_s: 10}
  - wait: {for_s: 1.2}
  - inject: thruster.close.welded
  - wait: {for_s: 8, while: {plant.thruster.hatch: {above: 0.85}}}
