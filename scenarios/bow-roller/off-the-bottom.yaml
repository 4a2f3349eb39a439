name: a deploy that leaves the anchor hanging warns of it
profile: bow-roller
chips: false
steps:
  - command: {device: anchor, action: deploy, rode_m: 31}
  - wait: {until: {anchor.state: deployed}, within_s: 153}
  - expect: {anchor.warning: none}
  - command: {device: anchor, action: deploy, rode_m: 5}
  - wait: {until: {anchor.state: deployed, anchor.rode_m: {below: 6}}, within_s: 60}
  - expect: {anchor.warning: off-the-bottom}
  - command: {device: anchor, action: deploy, rode_m: 20}
  - wait: {until: {anchor.state: deployed, anchor.rode_m: {above: 19}}, within_s: 40}
  - expect: {anchor.warning: none}
