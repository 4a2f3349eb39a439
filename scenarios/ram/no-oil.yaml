name: a pump that gives no oil is not left running
profile: platform
steps:
  - inject: platform.lost-supply
  - command: {device: platform, action: deploy}
  - wait: {until: {platform.notice: not-extended, platform.extend: false}, within_s: 21}
