name: a far switch that sticks on half-way is not believed
profile: platform
steps:
  - command: {device: platform, action: deploy}
  - wait: {until: {plant.platform.position: {above: 0.5}}, within_s: 12}
  - inject: platform.extended.stuck-on
  - wait: {until: {plant.platform.position: 1}, within_s: 7, while: {platform.state: deploying}}
