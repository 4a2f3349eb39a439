name: a tide that falls 4 m is quiet, and lets the boat lie further out
profile: plain-windlass
chips: false
steps:
  - set: {sea.wind_kn: 20, sea.depth_m: 10}
  - command: {device: anchor, action: deploy, rode_m: 40}
  - wait: {until: {anchor.state: deployed}, within_s: 150}
  - wait: {for_s: 20, while: {anchor.warning: none}}
  - expect: {anchor.watch_radius_m: {above: 63, below: 63.7}}
  - set: {sea.depth_m: 9}
  - wait: {for_s: 20, while: {anchor.warning: none, anchor.watching: true}}
  - set: {sea.depth_m: 8}
  - wait: {for_s: 20, while: {anchor.warning: none, anchor.watching: true}}
  - set: {sea.depth_m: 7}
  - wait: {for_s: 20, while: {anchor.warning: none, anchor.watching: true}}
  - set: {sea.depth_m: 6}
  - wait: {for_s: 20, while: {anchor.warning: none, anchor.watching: true}}
  - expect: {anchor.watch_radius_m: {above: 64, below: 64.7}}
