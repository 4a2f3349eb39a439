format: 1
name: a dry main shaft stays slowed through the spells of a switch that is known to be loose
profile: main-shaft
chips: false
steps:
  - set: {plant.shaft.lube_pump: false}
  - wait: {for_s: 1}
  - force: {shaft.lube_ok: true}
  - wait: {for_s: 0.4}
  - release: shaft.lube_ok
  - wait: {for_s: 1}
  - inject: shaft.lube_ok.intermittent-on
  - wait: {for_s: 60, while: {shaft.slowdown: true, plant.shaft.bridge_alarm: true}}
