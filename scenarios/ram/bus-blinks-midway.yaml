format: 1
name: a loss of the bus does not make a stuck far switch the only witness
profile: hatch
chips: false
steps:
  - command: {device: hatch, action: deploy}
  - wait: {until: {plant.hatch.position: {above: 0.3}}, within_s: 5}
  - inject: hatch.extended.stuck-on
  - wait: {for_s: 0.2}
  - inject: bus.1.silent
  - wait: {until: {hatch.fault: io-fault}, within_s: 0.5}
  - clear: bus.1.silent
  - wait: {for_s: 1}
  - command: {device: hatch, action: reset}
  - expect: {reply.accepted: true}
  - wait: {for_s: 1, while: {hatch.state: stopped}}
