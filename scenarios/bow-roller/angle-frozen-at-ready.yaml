name: an angle that freezes just short of the open stop is set aside as the arm leaves its switch
profile: bow-roller
chips: false
steps:
  - command: {device: anchor, action: deploy, rode_m: 2}
  - wait: {until: {anchor.state: deployed}, within_s: 30}
  - force: {anchor.arm_deg: 40.15}
  - command: {device: anchor, action: retract}
  - wait: {until: {anchor.state: stowed}, within_s: 80, while: {anchor.fault: none}}
  - expect: {anchor.warning: sensor-doubted}
