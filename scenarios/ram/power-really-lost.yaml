name: a press that shows no power does not hide that it is lost
profile: platform
steps:
  - inject: platform.heartbeat.dead
  - wait: {until: {platform.fault: power-lost}, within_s: 1}
  - set: {plant.platform.switch_deploy: true}
  - wait: {until: {platform.unlock: true}, within_s: 0.2}
  - wait: {until: {platform.fault: power-lost}, within_s: 3.5}
  - expect: {platform.warning: {not: sensor-doubted}}
