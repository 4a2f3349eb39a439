name: a watchdog relay stops a welded relay, and the boat's own switches go on working
profile: guarded-windlass
steps:
  - command: {device: anchor, action: deploy, rode_m: 4}
  - wait: {until: {plant.anchor.rode_m: {above: 2}}, within_s: 15}
  - inject: anchor.down.welded
  - wait: {until: {anchor.down: false}, within_s: 10}
  - wait: {for_s: 3}
  - expect: {plant.anchor.chain_m_s: {above: -0.01, below: 0.01}, plant.anchor.rode_m: {below: 4.6}, anchor.fault: none}
  - command: {device: anchor, action: deploy, rode_m: 10}
  - wait: {for_s: 3}
  - command: {device: anchor, action: deploy, rode_m: 10}
  - wait: {until: {anchor.fault: relay-welded}, within_s: 2}
  - set: {plant.anchor.switch_up: true}
  - wait: {until: {plant.anchor.rode_m: {below: 2}}, within_s: 10}
  - set: {plant.anchor.switch_up: false}
  - wait: {for_s: 2}
  - expect: {anchor.rode_m: {above: 1.6, below: 2.3}, anchor.fault: relay-welded}
