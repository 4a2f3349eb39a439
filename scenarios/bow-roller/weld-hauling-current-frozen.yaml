name: a current that has frozen at nothing does not outvote the gypsy
profile: bow-roller
chips: false
steps:
  - command: {device: anchor, action: deploy, rode_m: 20}
  - wait: {until: {anchor.state: deployed}, within_s: 120}
  - wait: {for_s: 1}
  - inject: anchor.current_a.frozen
  - wait: {for_s: 2}
  - inject: anchor.up.welded
  - wait: {until: {anchor.power_on: false, anchor.fault: chain-running}, within_s: 2.5}
