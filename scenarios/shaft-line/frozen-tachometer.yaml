name: a tachometer that freezes on passage is doubted once the shaft has stopped
profile: shaft-line
chips: false
steps:
  - set: {plant.shaft.order_rpm: 130}
  - wait: {until: {shaft.rpm: {above: 129}}, within_s: 37}
  - wait: {for_s: 900}
  - inject: shaft.rpm.frozen
  - set: {plant.shaft.order_rpm: 0}
  - wait: {until: {shaft.warning: speed-doubted}, within_s: 460}
