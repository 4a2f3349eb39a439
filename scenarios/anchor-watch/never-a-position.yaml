name: a boat with no receiver is not alarmed, and is told that nothing watches
profile: plain-windlass
chips: false
steps:
  - set: {boat.fix: false}
  - set: {sea.wind_kn: 20}
  - command: {device: anchor, action: deploy, rode_m: 40}
  - wait: {until: {anchor.state: deployed}, within_s: 150}
  - wait: {for_s: 20, while: {anchor.warning: none}}
  - wait: {for_s: 90, while: {anchor.warning: none, anchor.watching: false}}
  - command: {device: anchor, action: watch}
  - expect: {reply.reason: no-position}
