name: an arm that is jogged ajar is not called stowed by a stuck switch and an angle that reads short
profile: bow-roller
seed: 304678
spread_percent: 20
steps:
  - set: {plant.anchor.speed_scale: 1.05}
  - set: {plant.anchor.braking_scale: 0.66}
  - set: {plant.anchor.lead_scale: 1.02}
  - set: {plant.anchor.angle_error_deg: 0.369}
  - set: {air.temperature_c: 28.9}
  - set: {plant.anchor.battery_v: 25.5}
  - wait: {for_s: 0.05}
  - inject: anchor.arm_closed.stuck-on
  - wait: {for_s: 0.13}
  - command: {device: anchor, action: jog-down}
  - wait: {for_s: 0.51}
  - command: {device: anchor, action: jog-down}
  - wait: {for_s: 1.58}
  - expect: {anchor.state: stopped}
