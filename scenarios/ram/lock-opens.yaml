name: a lock that opens by itself loses its power, and so shuts again
profile: platform
steps:
  - inject: platform.unlock.welded
  - wait: {until: {platform.warning: moved-unasked, platform.power_on: false}, within_s: 0.6}
  - wait: {until: {platform.state: stowed}, within_s: 1}
  - expect: {platform.warning: moved-unasked}
