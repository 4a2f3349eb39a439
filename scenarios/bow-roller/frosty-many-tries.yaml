name: try after try on a frozen arm does not pile up slack, and it opens once it has thawed
profile: bow-roller
seed: 21
spread_percent: 20
chips: false
steps:
  - set: {air.temperature_c: -5, plant.anchor.battery_v: 25, plant.anchor.braking_scale: 0.5}
  - command: {device: anchor, action: open}
  - wait: {until: {anchor.fault: arm-stuck}, within_s: 12}
  - command: {device: anchor, action: reset}
  - command: {device: anchor, action: open}
  - wait: {until: {anchor.fault: arm-stuck}, within_s: 12}
  - command: {device: anchor, action: reset}
  - command: {device: anchor, action: open}
  - wait: {until: {anchor.fault: arm-stuck}, within_s: 12}
  - command: {device: anchor, action: reset}
  - command: {device: anchor, action: open}
  - wait: {until: {anchor.fault: arm-stuck}, within_s: 12}
  - command: {device: anchor, action: reset}
  - command: {device: anchor, action: open}
  - wait: {until: {anchor.fault: arm-stuck}, within_s: 12}
  - command: {device: anchor, action: reset}
  - command: {device: anchor, action: open}
  - wait: {until: {anchor.fault: arm-stuck}, within_s: 12}
  - command: {device: anchor, action: reset}
  - set: {air.temperature_c: 20}
  - wait: {for_s: 5}
  - command: {device: anchor, action: open}
  - wait: {until: {anchor.state: ready}, within_s: 25}
