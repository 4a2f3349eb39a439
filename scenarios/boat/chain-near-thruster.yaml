name: chain that runs beside a turning thruster sounds the horn
profile: demo
steps:
  - command: {device: thruster, action: deploy}
  - wait: {until: {thruster.state: deployed}, within_s: 62}
  - command: {device: anchor, action: deploy, rode_m: 20}
  - wait: {until: {anchor.rode_m: {above: 2}}, within_s: 40}
  - expect: {anchor.warning: none}
  - command: {device: thruster, action: thrust, percent: 40}
  - wait: {until: {anchor.warning: chain-near-thruster}, within_s: 1.5}
