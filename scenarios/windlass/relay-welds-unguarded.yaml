name: with no watchdog relay a welded relay cannot be stopped, so the crew are told to open the breaker
profile: windlass
steps:
  - command: {device: anchor, action: deploy, rode_m: 4}
  - wait: {until: {plant.anchor.rode_m: {above: 2}}, within_s: 15}
  - inject: anchor.down.welded
  - wait: {until: {anchor.down: false}, within_s: 10}
  - wait: {until: {anchor.warning: still-driven}, within_s: 0.2}
  - wait: {until: {anchor.warning: end-near}, within_s: 130}
  - expect: {plant.anchor.rode_m: {below: 57}, anchor.rode_uncertain: false}
