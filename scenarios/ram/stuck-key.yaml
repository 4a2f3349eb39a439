format: 1
name: with the emergency key's wire shorted, a guard and the time still end a press, and a new one goes on
profile: platform
chips: false
steps:
  - inject: boat.emergency.stuck-on
  - wait: {for_s: 0.5}
  - set: {plant.platform.switch_deploy: true}
  - wait: {until: {plant.platform.position: {above: 0.3}}, within_s: 6}
  - set: {plant.platform.safety_edge: true}
  - wait: {until: {platform.extend: false, platform.notice: guard-on}, within_s: 0.02}
  - wait: {for_s: 1, while: {platform.extend: false}}
  - set: {plant.platform.switch_deploy: false}
  - wait: {for_s: 0.2}
  - set: {plant.platform.switch_deploy: true}
  - wait: {until: {platform.extend: true}, within_s: 1.5}
  - wait: {until: {plant.platform.position: 1}, within_s: 10, while: {boat.horn: true}}
  - wait: {until: {platform.extend: false}, within_s: 11}
