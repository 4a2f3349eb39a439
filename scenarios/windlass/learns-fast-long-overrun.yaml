name: a windlass with twice the derived speed and twice the overrun is learned, and presets then end within a pulse
profile: windlass
steps:
  - set: {plant.anchor.speed_scale: 2, plant.anchor.overrun_scale: 2, sea.depth_m: 2}
  - expect: {anchor.learned: false, anchor.usual_veer_m_s: none}
  - command: {device: anchor, action: deploy, rode_m: 5}
  - wait: {until: {anchor.state: lowering}, within_s: 5}
  - wait: {until: {anchor.state: deployed}, within_s: 40, while: {anchor.fault: none, anchor.rode_uncertain: false}}
  - wait: {for_s: 5}
  - expect: {anchor.learned: true, anchor.usual_veer_m_s: {above: 0.946, below: 1.004}}
  - controller: restart
  - expect: {anchor.learned: true}
  - command: {device: anchor, action: deploy, rode_m: 9.1}
  - wait: {until: {anchor.state: lowering}, within_s: 5}
  - wait: {until: {anchor.state: deployed}, within_s: 40, while: {anchor.fault: none, anchor.rode_uncertain: false}}
  - wait: {for_s: 5}
  - expect: {plant.anchor.rode_m: {above: 8.8, below: 9.4}}
  - command: {device: anchor, action: deploy, rode_m: 6.2}
  - wait: {until: {anchor.state: raising}, within_s: 5}
  - wait: {until: {anchor.state: deployed}, within_s: 40, while: {anchor.fault: none, anchor.rode_uncertain: false}}
  - wait: {for_s: 5}
  - expect: {plant.anchor.rode_m: {above: 5.9, below: 6.5}}
  - command: {device: anchor, action: deploy, rode_m: 6.9}
  - wait: {until: {anchor.state: lowering}, within_s: 5}
  - wait: {until: {anchor.state: deployed}, within_s: 40, while: {anchor.fault: none, anchor.rode_uncertain: false}}
  - wait: {for_s: 5}
  - expect: {plant.anchor.rode_m: {above: 6.6, below: 7.2}}
