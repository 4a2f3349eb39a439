name: where there is a service key, repaired earns a weld no further try
profile: platform
steps:
  - inject: platform.extend.welded
  - wait: {until: {platform.fault: pump-running}, within_s: 1}
  - wait: {for_s: 1}
  - command: {device: platform, action: repaired}
  - expect: {reply.reason: still-welded}
  - command: {device: platform, action: reset}
  - command: {device: platform, action: retract}
  - wait: {until: {platform.fault: pump-running}, within_s: 1}
  - wait: {for_s: 1}
  - command: {device: platform, action: reset}
  - expect: {reply.reason: still-welded}
