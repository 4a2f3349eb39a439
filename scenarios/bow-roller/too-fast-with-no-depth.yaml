name: a lost depth does not let an anchor at the bow go at speed
profile: plain-windlass
chips: false
steps:
  - command: {device: anchor, action: deploy, rode_m: 5}
  - wait: {until: {anchor.state: deployed}, within_s: 180}
  - wait: {for_s: 2}
  - command: {device: anchor, action: retract}
  - wait: {until: {anchor.notice: dock-by-jog}, within_s: 30}
  - inject: boat.depth.lost
  - set: {boat.speed_kn: 9}
  - wait: {for_s: 30}
  - command: {device: anchor, action: deploy, rode_m: 30}
  - expect: {reply.accepted: false, reply.reason: too-fast}
