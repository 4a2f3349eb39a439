name: a rising wind calls for so much more chain, silently, and one gust does not
profile: plain-windlass
chips: false
steps:
  - set: {sea.wind_kn: 20, boat.anemometer: true}
  - command: {device: anchor, action: deploy, rode_m: 32}
  - wait: {until: {anchor.state: deployed}, within_s: 150}
  - wait: {for_s: 20, while: {anchor.warning: none}}
  - wait: {for_s: 120, while: {anchor.warning: none}}
  - set: {sea.wind_kn: 35}
  - wait: {for_s: 10, while: {anchor.warning: none}}
  - set: {sea.wind_kn: 20}
  - wait: {for_s: 120, while: {anchor.warning: none}}
  - set: {sea.wind_kn: 30}
  - wait: {until: {anchor.warning: wind-needs-chain}, within_s: 90}
  - wait: {for_s: 240, while: {anchor.down: false, boat.horn: false}}
  - expect: {anchor.more_chain_m: {above: 12, below: 14}}
  - command: {device: anchor, action: deploy, rode_m: 45}
  - wait: {until: {anchor.rode_m: {above: 44.5}}, within_s: 60}
  - wait: {for_s: 5}
  - wait: {for_s: 40, while: {anchor.warning: none, anchor.more_chain_m: 0}}
