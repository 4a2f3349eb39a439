name: an angle that stands still as its switch lets go is set aside, through a restart, until it works again
profile: bow-roller
chips: false
steps:
  - inject: anchor.arm_deg.frozen
  - command: {device: anchor, action: deploy, rode_m: 10}
  - wait: {until: {anchor.state: deployed}, within_s: 90}
  - expect: {anchor.warning: sensor-doubted, anchor.fault: none}
  - wait: {for_s: 2}
  - controller: restart
  - expect: {anchor.warning: sensor-doubted}
  - clear: anchor.arm_deg.frozen
  - wait: {until: {anchor.warning: none}, within_s: 5}
