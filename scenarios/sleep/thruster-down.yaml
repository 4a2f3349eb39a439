name: a thruster that is down stays awake, while the rest of the boat sleeps
profile: demo
steps:
  - command: {device: thruster, action: deploy}
  - wait: {until: {thruster.state: deployed}, within_s: 62}
  - command: {device: boat, action: sleep}
  - expect: {reply.reason: still-at-work, thruster.awake: true, anchor.awake: false, shaft.run_permit: true}
  - command: {device: boat, action: wake}
  - expect: {reply.accepted: true, anchor.awake: true}
