name: with the count lost the down switch still pays out, for 60 s to a press, and a jog does not
profile: plain-windlass
chips: false
steps:
  - command: {device: anchor, action: deploy, rode_m: 5}
  - wait: {until: {anchor.state: deployed}, within_s: 75}
  - inject: anchor.gypsy.chatter
  - wait: {for_s: 40}
  - clear: anchor.gypsy.chatter
  - wait: {for_s: 3}
  - command: {device: anchor, action: reset}
  - expect: {anchor.rode_lost: true}
  - command: {device: anchor, action: jog-down}
  - expect: {reply.accepted: false, reply.reason: end-of-chain}
  - set: {plant.anchor.switch_down: true}
  - wait: {for_s: 0.3}
  - wait: {for_s: 59, while: {anchor.down: true}}
  - wait: {until: {anchor.down: false, anchor.notice: press-spent}, within_s: 1.5}
  - set: {plant.anchor.switch_down: false}
  - wait: {for_s: 0.5}
  - set: {plant.anchor.switch_down: true}
  - wait: {until: {anchor.notice: end-of-chain}, within_s: 60}
  - expect: {plant.anchor.rode_m: {below: 57}}
