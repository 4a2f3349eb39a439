name: a pump that pushes on the locked platform is found, though nothing moves
profile: platform
steps:
  - inject: platform.extend.welded
  - wait: {until: {platform.fault: pump-running, platform.power_on: false}, within_s: 0.6}
