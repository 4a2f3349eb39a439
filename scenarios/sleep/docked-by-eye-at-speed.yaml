name: an anchor that was docked by eye sleeps at speed, though nobody has said that it is stowed
profile: plain-windlass
chips: false
steps:
  - set: {plant.anchor.switch_down: true}
  - wait: {until: {plant.anchor.rode_m: {above: 0.6}}, within_s: 3}
  - set: {plant.anchor.switch_down: false}
  - wait: {for_s: 1.5}
  - set: {plant.anchor.switch_up: true}
  - wait: {until: {plant.anchor.rode_m: {below: 0.05}}, within_s: 30}
  - set: {plant.anchor.switch_up: false}
  - wait: {for_s: 1}
  - set: {boat.speed_kn: 8}
  - wait: {until: {anchor.awake: false}, within_s: 0.2}
  - expect: {anchor.state: stopped}
