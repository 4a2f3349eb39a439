name: a gypsy that turns with both senses on shows that one of them lies
profile: chain-counter
chips: false
steps:
  - set: {plant.anchor.switch_down: true}
  - wait: {for_s: 10}
  - expect: {anchor.rode_uncertain: false}
  - inject: anchor.sense_up.stuck-on
  - wait: {for_s: 0.8}
  - clear: anchor.sense_up.stuck-on
  - wait: {for_s: 1}
  - expect: {anchor.rode_uncertain: true}
