name: a windlass that only hauls is let go on its clutch, and weighed by command
profile: up-only-windlass
steps:
  - set: {sea.wind_kn: 12}
  - command: {device: anchor, action: deploy, rode_m: 10}
  - expect: {reply.accepted: false, reply.reason: no-output}
  - set: {plant.anchor.clutch_open: true}
  - wait: {until: {plant.anchor.rode_m: {above: 12}}, within_s: 15}
  - set: {plant.anchor.clutch_open: false}
  - wait: {for_s: 6}
  - command: {device: anchor, action: deploy, rode_m: 10}
  - wait: {until: {plant.anchor.rode_m: {below: 10.4}, anchor.busy: false}, within_s: 15}
  - expect: {plant.anchor.rode_m: {above: 9.5, below: 10.4}}
  - command: {device: anchor, action: retract}
  - wait: {until: {anchor.notice: dock-by-jog}, within_s: 40}
  - set: {plant.anchor.switch_up: true}
  - wait: {until: {plant.anchor.rode_m: {below: 0.01}}, within_s: 5}
  - set: {plant.anchor.switch_up: false}
  - wait: {until: {anchor.state: stowed}, within_s: 4}
