name: a retract in the tick in which the motor starts to pay out says that it ends short of home
profile: windlass
steps:
  - command: {device: anchor, action: deploy, rode_m: 6}
  - wait: {until: {anchor.down: true}, within_s: 3}
  - command: {device: anchor, action: retract}
  - wait: {until: {anchor.notice: dock-by-jog}, within_s: 10}
