name: a home switch that is stuck on does not hide a platform that is part-way out at speed
profile: platform
steps:
  - inject: platform.withdrawn.stuck-on
  - command: {device: platform, action: deploy}
  - wait: {until: {plant.platform.position: {above: 0.5}}, within_s: 15}
  - set: {boat.speed_kn: 6}
  - wait: {until: {platform.warning: out-at-speed, boat.horn: true}, within_s: 4}
