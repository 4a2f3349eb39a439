name: a windlass with no current to read has no power at anchor, so a weld that no pulse would show moves nothing
profile: plain-windlass
chips: false
steps:
  - command: {device: anchor, action: deploy, rode_m: 10}
  - wait: {until: {anchor.state: deployed}, within_s: 40}
  - wait: {for_s: 31}
  - inject: [anchor.magnet-missing, anchor.down.welded]
  - wait: {for_s: 10, while: {plant.anchor.rode_m: {below: 10.5}}}
  - clear: [anchor.magnet-missing, anchor.down.welded]
  - set: {plant.anchor.switch_up: true}
  - wait: {until: {plant.anchor.chain_m_s: {below: -0.1}}, within_s: 0.5}
