name: a current under 3 % of the span is warned of, and cuts no power
profile: bow-roller
chips: false
steps:
  - command: {device: anchor, action: deploy, rode_m: 10}
  - wait: {until: {anchor.state: deployed}, within_s: 90}
  - wait: {for_s: 2}
  - force: {anchor.current_a: 14}
  - wait: {for_s: 5, while: {anchor.power_on: true, boat.horn: false}}
  - expect: {anchor.warning: sensor-doubted, anchor.fault: none}
