format: 1
name: a restart does not silence the bridge's alarm for a hot bearing
profile: main-shaft
steps:
  - set: {plant.shaft.aft_line_c: 85}
  - wait: {until: {shaft.warning: bearing-overheated}, within_s: 2}
  - wait: {for_s: 1}
  - controller: restart
  - wait: {for_s: 3, while: {plant.shaft.bridge_alarm: true}}
