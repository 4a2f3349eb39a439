name: an arm that the key has left with slack chain is not called stowed
profile: bow-roller
chips: false
steps:
  - set: {air.temperature_c: -8, plant.boat.emergency: true}
  - wait: {for_s: 1}
  - set: {plant.anchor.switch_down: true}
  - wait: {for_s: 2}
  - set: {plant.anchor.switch_down: false}
  - wait: {for_s: 0.3}
  - set: {plant.boat.emergency: false}
  - wait: {for_s: 10}
  - expect: {anchor.state: {not: stowed}}
