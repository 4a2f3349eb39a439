name: a lock that loses its power as the ram sets off is not pushed against for long
profile: platform
steps:
  - set: {plant.platform.lock_scale: 0.5}
  - command: {device: platform, action: deploy}
  - wait: {until: {platform.extend: true}, within_s: 5}
  - inject: platform.unlock.dead
  - wait: {until: {platform.notice: lock-stuck, platform.extend: false}, within_s: 1}
  - expect: {plant.platform.position: {below: 0.03}, plant.platform.lock: 1}
