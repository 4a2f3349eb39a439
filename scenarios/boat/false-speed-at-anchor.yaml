name: 20 s of false speed at anchor wakes nobody, but a boat that keeps moving does
profile: plain-windlass
steps:
  - command: {device: anchor, action: deploy, rode_m: 25}
  - wait: {until: {anchor.state: deployed}, within_s: 90}
  - set: {boat.speed_kn: 9.7}
  - wait: {for_s: 21, while: {boat.horn: false}}
  - wait: {until: {anchor.warning: anchor-under-way}, within_s: 10}
