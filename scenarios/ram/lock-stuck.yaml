name: a lock that will not open is never pushed against
profile: platform
steps:
  - inject: platform.lock-seized
  - command: {device: platform, action: deploy}
  - wait: {until: {platform.notice: lock-stuck}, within_s: 5, while: {platform.extend: false}}
  - wait: {until: {platform.state: stowed}, within_s: 1}
