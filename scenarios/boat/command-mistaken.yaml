name: a command that makes no sense is refused with its cause
profile: bow-roller
steps:
  - command: {device: anchor, action: launch}
  - expect: {reply.accepted: false, reply.reason: unknown-action}
  - command: {device: anchor, action: deploy, rode_m: 5000}
  - expect: {reply.reason: out-of-range}
  - command: {device: anchor, action: deploy, chain_m: 30}
  - expect: {reply.reason: unknown-argument}
  - command: {device: anchor, action: set-rode}
  - expect: {reply.reason: missing-argument, anchor.busy: false}
