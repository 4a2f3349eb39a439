name: chips that reset leave a main shaft alone
profile: main-shaft
steps:
  - set: {plant.shaft.order_rpm: 120}
  - wait: {until: {shaft.rpm: {above: 119}}, within_s: 35}
  - inject: [chip.shaft_pins.reset, chip.shaft_adc_a.reset, chip.shaft_adc_c.reset]
  - wait: {for_s: 5, while: {plant.shaft.rpm: {above: 119}, plant.shaft.bridge_alarm: false, shaft.slowdown: false}}
