name: the third gust in a row latches, and only paying out lifts it
profile: bow-roller
chips: false
steps:
  - command: {device: anchor, action: deploy, rode_m: 30}
  - wait: {until: {anchor.state: deployed}, within_s: 150}
  - set: {sea.wind_kn: 35}
  - command: {device: anchor, action: retract}
  - wait: {until: {anchor.notice: haul-paused}, within_s: 5}
  - wait: {for_s: 1.5, while: {anchor.up: false, anchor.fault: none}}
  - wait: {until: {anchor.up: true}, within_s: 1}
  - wait: {until: {anchor.fault: overload}, within_s: 6}
  - set: {plant.anchor.switch_up: true}
  - wait: {for_s: 1, while: {anchor.up: false}}
  - set: {plant.anchor.switch_up: false}
  - command: {device: anchor, action: deploy, rode_m: 20}
  - expect: {reply.accepted: false, anchor.fault: overload}
  - command: {device: anchor, action: deploy, rode_m: 35}
  - wait: {until: {anchor.state: deployed}, within_s: 20}
