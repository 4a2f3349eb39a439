name: stray pulses do not let an anchor at the bow go at speed
profile: plain-windlass
chips: false
steps:
  - inject: anchor.gypsy.chatter
  - wait: {for_s: 3}
  - clear: anchor.gypsy.chatter
  - wait: {for_s: 3}
  - command: {device: anchor, action: reset}
  - set: {boat.speed_kn: 9, sea.depth_m: 4}
  - wait: {for_s: 30}
  - command: {device: anchor, action: deploy, rode_m: 20}
  - expect: {reply.accepted: false, reply.reason: too-fast}
