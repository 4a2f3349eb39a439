name: one switch that closes by itself now and then does not keep the gear awake
profile: plain-windlass
chips: false
steps:
  - inject: anchor.switch_down.intermittent-on
  - wait: {for_s: 880, while: {anchor.awake: true}}
  - wait: {until: {anchor.awake: false}, within_s: 40}
  - wait: {for_s: 30, while: {anchor.awake: false, anchor.down: false, plant.anchor.rode_m: {below: 30}}}
