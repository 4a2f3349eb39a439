format: 1
name: a switch that keeps closing for a moment does not walk the platform out, and a hand still works it
profile: platform
chips: false
steps:
  - inject: platform.switch_deploy.intermittent-on
  - wait: {until: {platform.warning: switch-tapping}, within_s: 200}
  - wait: {for_s: 120, while: {platform.extend: false, platform.unlock: false, plant.platform.position: {below: 0.3}}}
  - set: {plant.platform.switch_deploy: true}
  - clear: platform.switch_deploy.intermittent-on
  - wait: {until: {platform.state: deployed}, within_s: 20}
  - expect: {platform.warning: none}
