name: the 180th meridian runs between the anchor and the boat
profile: plain-windlass
chips: false
steps:
  - set: {boat.latitude_deg: -16.8, boat.longitude_deg: 179.9999, sea.wind_from_deg: 270}
  - wait: {for_s: 40, while: {anchor.warning: none}}
  - set: {sea.wind_kn: 20}
  - command: {device: anchor, action: deploy, rode_m: 40}
  - wait: {until: {anchor.state: deployed}, within_s: 150}
  - wait: {for_s: 20, while: {anchor.warning: none}}
  - expect: {anchor.from_anchor_m: {above: 35, below: 40}, anchor.anchor_longitude_deg: {above: 179.9998}}
  - set: {sea.wind_from_deg: 90}
  - wait: {for_s: 240, while: {anchor.warning: none, anchor.watching: true}}
  - expect: {boat.east_m: {below: -35}, anchor.from_anchor_m: {above: 35, below: 40}}
  - set: {sea.wind_from_deg: 270}
  - wait: {for_s: 240, while: {anchor.warning: none, anchor.watching: true}}
  - set: {plant.anchor.dragging: true}
  - wait: {until: {anchor.warning: anchor-dragging, boat.horn: true}, within_s: 120}
