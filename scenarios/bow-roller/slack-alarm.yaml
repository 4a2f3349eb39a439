name: slack on an arm that frost holds shut is an alarm, until a retract takes it up
profile: slow-bow-roller
chips: false
steps:
  - set: {air.temperature_c: -10}
  - command: {device: anchor, action: open}
  - wait: {until: {anchor.fault: arm-stuck}, within_s: 20}
  - command: {device: anchor, action: reset}
  - wait: {until: {anchor.warning: slack-chain, anchor.state: stopped}, within_s: 3}
  - command: {device: anchor, action: retract}
  - wait: {until: {anchor.state: stowed, anchor.warning: none}, within_s: 15}
