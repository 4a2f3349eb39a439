name: a hot motor gets ten seconds of grace, and then only pays out, for 30 s to a press
profile: bow-roller
steps:
  - command: {device: anchor, action: deploy, rode_m: 30}
  - wait: {until: {anchor.rode_m: {above: 2}}, within_s: 40}
  - inject: anchor.overheating
  - wait: {for_s: 9.5, while: {anchor.down: true}}
  - wait: {until: {anchor.down: false}, within_s: 1}
  - expect: {anchor.fault: none, anchor.warning: motor-hot}
  - command: {device: anchor, action: retract}
  - expect: {reply.accepted: false, reply.reason: motor-hot}
  - command: {device: anchor, action: deploy, rode_m: 30}
  - expect: {reply.accepted: false, reply.reason: motor-hot}
  - set: {plant.anchor.switch_down: true}
  - wait: {until: {anchor.down: true}, within_s: 0.1}
  - wait: {for_s: 29.5, while: {anchor.down: true}}
  - wait: {until: {anchor.down: false, anchor.notice: hot-press-spent}, within_s: 1}
  - set: {plant.anchor.switch_down: false}
  - wait: {for_s: 0.5}
  - command: {device: anchor, action: jog-down}
  - wait: {until: {anchor.down: true}, within_s: 0.3}
