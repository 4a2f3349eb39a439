name: jogs that add up to several turns with no pulse leave the count uncertain
profile: windlass
seed: 9291
chips: false
steps:
  - command: {device: anchor, action: deploy, rode_m: 6.35}
  - wait: {for_s: 6.2}
  - command: {device: anchor, action: stop}
  - inject: anchor.magnet-missing
  - wait: {for_s: 6}
  - expect: {anchor.rode_uncertain: false}
  - command: {device: anchor, action: jog-up}
  - wait: {for_s: 0.8}
  - command: {device: anchor, action: jog-up}
  - wait: {for_s: 0.8}
  - command: {device: anchor, action: jog-up}
  - wait: {for_s: 0.8}
  - command: {device: anchor, action: jog-up}
  - wait: {for_s: 0.8}
  - command: {device: anchor, action: jog-up}
  - wait: {for_s: 0.8}
  - command: {device: anchor, action: jog-up}
  - wait: {for_s: 0.8}
  - command: {device: anchor, action: jog-up}
  - wait: {for_s: 0.8}
  - command: {device: anchor, action: jog-up}
  - wait: {for_s: 0.8}
  - command: {device: anchor, action: jog-up}
  - wait: {for_s: 0.8}
  - expect: {anchor.rode_uncertain: true, anchor.fault: none}
