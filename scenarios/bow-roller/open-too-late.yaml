name: open is refused once the anchor is leaving its roller too fast to stop there
profile: bow-roller
chips: false
steps:
  - command: {device: anchor, action: deploy, rode_m: 5}
  - wait: {until: {plant.anchor.rode_m: {above: 0.08}}, within_s: 25}
  - expect: {anchor.anchor_home: true}
  - command: {device: anchor, action: open}
  - expect: {reply.accepted: false, reply.reason: anchor-out}
