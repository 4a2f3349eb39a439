name: a receiver that leaps and wanders is quiet for half an hour, and still shows a drag
profile: plain-windlass
chips: false
steps:
  - set: {boat.fix_wanders: true, boat.fix_leaps: true, sea.gust_kn: 28, plant.anchor.sheer_deg: 25}
  - set: {sea.wind_kn: 20}
  - command: {device: anchor, action: deploy, rode_m: 40}
  - wait: {until: {anchor.state: deployed}, within_s: 150}
  - wait: {for_s: 1800, while: {anchor.warning: {not: anchor-dragging}, anchor.watching: true}}
  - set: {plant.anchor.dragging: true}
  - wait: {until: {anchor.warning: anchor-dragging}, within_s: 300}
