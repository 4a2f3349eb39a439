format: 1
name: a pump that welds as it is stopped part-way soon loses its power, even with power_cut dead
profile: platform
chips: false
steps:
  - inject: platform.power_cut.dead
  - command: {device: platform, action: deploy}
  - wait: {until: {plant.platform.position: {above: 0.3}}, within_s: 8}
  - inject: platform.extend.welded
  - command: {device: platform, action: stop}
  - wait: {until: {platform.fault: pump-running}, within_s: 0.45}
  - wait: {for_s: 3, while: {plant.platform.position: {below: 0.38}}}
