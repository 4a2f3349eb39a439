name: a chain counter refuses movements, and counts while it sleeps
profile: chain-counter
steps:
  - command: {device: anchor, action: deploy, rode_m: 10}
  - expect: {reply.accepted: false, reply.reason: no-output}
  - command: {device: anchor, action: jog-up}
  - expect: {reply.accepted: false, reply.reason: no-output}
  - command: {device: anchor, action: sleep}
  - wait: {for_s: 10}
  - set: {plant.anchor.switch_down: true}
  - wait: {until: {plant.anchor.rode_m: {above: 5}}, within_s: 20}
  - set: {plant.anchor.switch_down: false}
  - wait: {for_s: 3}
  - expect: {anchor.awake: false, anchor.rode_m: {above: 4.8, below: 5.4}, anchor.rode_uncertain: false}
