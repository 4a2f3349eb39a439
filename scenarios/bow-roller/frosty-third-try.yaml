name: tries on a frozen arm with a retraction after each do not pile up slack, and it opens once it has thawed
profile: twin
seed: 8001136
spread_percent: 20
chips: false
steps:
  - set: {plant.anchor.anchor_mass_scale: 1.1, plant.anchor.braking_scale: 0.503, plant.anchor.arm_mass_scale: 1.02}
  - set: {air.temperature_c: 6.03, plant.anchor.battery_v: 27.9}
  - command: {device: anchor, action: open}
  - wait: {for_s: 4.42}
  - command: {device: anchor, action: reset}
  - command: {device: anchor, action: jog-up}
  - wait: {for_s: 0.36}
  - command: {device: anchor, action: open}
  - wait: {until: {anchor.fault: arm-stuck}, within_s: 12}
  - command: {device: anchor, action: reset}
  - command: {device: anchor, action: retract}
  - wait: {until: {anchor.state: stowed}, within_s: 15}
  - command: {device: anchor, action: open}
  - wait: {until: {anchor.fault: arm-stuck}, within_s: 12, while: {plant.anchor.slack_m: {below: 0.12}}}
  - command: {device: anchor, action: reset}
  - set: {air.temperature_c: 25}
  - wait: {for_s: 5}
  - command: {device: anchor, action: open}
  - wait: {until: {anchor.state: ready}, within_s: 25}
