name: turns that come a minute apart still make the count uncertain
profile: plain-windlass
chips: false
steps:
  - command: {device: anchor, action: deploy, rode_m: 12}
  - wait: {until: {anchor.state: deployed}, within_s: 96}
  - wait: {for_s: 2}
  - force: {anchor.gypsy: true}
  - wait: {for_s: 0.1}
  - force: {anchor.gypsy: false}
  - wait: {for_s: 60}
  - force: {anchor.gypsy: true}
  - wait: {for_s: 0.1}
  - force: {anchor.gypsy: false}
  - wait: {for_s: 1}
  - expect: {anchor.rode_uncertain: true, anchor.fault: none}
