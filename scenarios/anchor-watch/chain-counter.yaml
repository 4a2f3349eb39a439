name: a chain counter watches an anchor that was let go on the clutch, until the boat's own switch has weighed it
profile: chain-counter
steps:
  - set: {sea.wind_kn: 20, plant.anchor.clutch_open: true}
  - wait: {until: {plant.anchor.rode_m: {above: 40}}, within_s: 60}
  - set: {plant.anchor.clutch_open: false}
  - wait: {for_s: 90, while: {anchor.warning: none, anchor.watching: true}}
  - expect: {anchor.from_anchor_m: {above: 35, below: 41}, anchor.watch_radius_m: {above: 63, below: 66}}
  - set: {plant.anchor.dragging: true}
  - wait: {until: {anchor.warning: anchor-dragging}, within_s: 120}
  - set: {plant.anchor.dragging: false, plant.anchor.motoring: 1, plant.anchor.switch_up: true}
  - wait: {until: {anchor.rode_m: {below: 10}}, within_s: 150, while: {anchor.warning: anchor-dragging}}
  - wait: {until: {anchor.watching: false, anchor.warning: none}, within_s: 10}
