name: either key locks commands out, and the emergency stop latches
profile: platform
steps:
  - command: {device: platform, action: deploy}
  - wait: {until: {plant.platform.position: {above: 0.5}}, within_s: 12}
  - set: {plant.boat.service: true}
  - wait: {until: {platform.state: stopped, platform.notice: service-key}, within_s: 0.1}
  - set: {plant.boat.service: false, plant.boat.emergency: true}
  - wait: {for_s: 0.5}
  - command: {device: platform, action: deploy}
  - expect: {reply.accepted: false, reply.reason: emergency-key}
  - set: {plant.boat.emergency: false, plant.boat.estop: true}
  - wait: {until: {platform.fault: estop}, within_s: 0.02}
