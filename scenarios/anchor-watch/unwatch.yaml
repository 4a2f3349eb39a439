name: unwatch lasts until the anchor has been weighed, through a restart too
profile: plain-windlass
chips: false
steps:
  - set: {sea.wind_kn: 20}
  - command: {device: anchor, action: deploy, rode_m: 20}
  - wait: {until: {anchor.state: deployed}, within_s: 150}
  - wait: {for_s: 20, while: {anchor.warning: none}}
  - command: {device: anchor, action: unwatch}
  - expect: {anchor.watching: false}
  - wait: {for_s: 1, while: {anchor.warning: none}}
  - controller: restart
  - set: {plant.anchor.dragging: true}
  - wait: {for_s: 130, while: {anchor.warning: none, anchor.watching: false}}
  - set: {plant.anchor.dragging: false}
  - command: {device: anchor, action: deploy, rode_m: 4}
  - wait: {until: {anchor.rode_m: {below: 4.5}}, within_s: 90, while: {anchor.watching: false}}
  - wait: {for_s: 3}
  - command: {device: anchor, action: deploy, rode_m: 20}
  - wait: {until: {anchor.watching: true}, within_s: 30}
