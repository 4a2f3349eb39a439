name: a false speed just after a wake does not send the gear back to sleep, and a true one soon does
profile: bow-roller
steps:
  - command: {device: anchor, action: sleep}
  - wait: {for_s: 1}
  - set: {plant.anchor.enable: true}
  - wait: {until: {anchor.awake: true}, within_s: 0.5}
  - set: {plant.anchor.enable: false, boat.speed_kn: 9}
  - wait: {for_s: 3, while: {anchor.awake: true}}
  - wait: {until: {anchor.awake: false}, within_s: 3}
