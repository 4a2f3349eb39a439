name: 3 s of false speed does not spoil a deploy, but real speed stops it
profile: bow-roller
chips: false
steps:
  - command: {device: anchor, action: deploy, rode_m: 20}
  - wait: {until: {anchor.state: opening}, within_s: 3}
  - set: {boat.speed_kn: 9}
  - wait: {for_s: 3}
  - set: {boat.speed_kn: 0}
  - wait: {until: {anchor.state: lowering}, within_s: 20}
  - set: {boat.speed_kn: 9}
  - wait: {until: {anchor.notice: too-fast, anchor.busy: false}, within_s: 6.5}
