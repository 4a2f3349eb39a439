name: an anchor that drags a little in each gust cannot teach the watch to ignore it
profile: plain-windlass
chips: false
steps:
  - set: {sea.wind_kn: 8}
  - command: {device: anchor, action: deploy, rode_m: 40}
  - wait: {until: {anchor.state: deployed}, within_s: 150}
  - set: {sea.gust_kn: 40, plant.anchor.ground_holds_n: 1200}
  - wait: {until: {anchor.warning: anchor-dragging}, within_s: 3000}
  - expect: {plant.anchor.dragged_m: {above: 25, below: 75}}
