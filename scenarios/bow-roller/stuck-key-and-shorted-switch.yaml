name: a stuck emergency key and a shorted down switch stop short of the bitter end
profile: plain-windlass
chips: false
steps:
  - command: {device: anchor, action: deploy, rode_m: 50}
  - wait: {until: {anchor.state: deployed}, within_s: 130}
  - inject: boat.emergency.stuck-on
  - wait: {for_s: 1}
  - inject: anchor.switch_down.stuck-on
  - wait: {until: {anchor.notice: key-at-limit}, within_s: 15}
  - wait: {for_s: 40, while: {anchor.down: false, plant.anchor.rode_m: {below: 57}}}
