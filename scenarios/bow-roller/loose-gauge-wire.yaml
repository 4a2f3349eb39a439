name: a loose wire to the voltmeter is told of, and the anchor goes down and comes home
profile: bow-roller
steps:
  - inject: anchor.supply_v.intermittent
  - command: {device: anchor, action: deploy, rode_m: 12}
  - wait: {until: {anchor.state: deployed}, within_s: 70, while: {anchor.fault: none}}
  - wait: {until: {anchor.warning: {not: none}}, within_s: 120}
  - command: {device: anchor, action: retract}
  - wait: {until: {anchor.state: stowed}, within_s: 100, while: {anchor.fault: none}}
