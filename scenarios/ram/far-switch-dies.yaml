name: a far switch that dies while the platform is out does not bar the way home
profile: platform
steps:
  - command: {device: platform, action: deploy}
  - wait: {until: {platform.state: deployed}, within_s: 22}
  - wait: {for_s: 1}
  - inject: platform.extended.stuck-off
  - wait: {until: {platform.warning: moved-unasked}, within_s: 0.3}
  - command: {device: platform, action: retract}
  - expect: {reply.accepted: true}
  - wait: {until: {platform.state: stowed}, within_s: 22}
  - wait: {until: {platform.warning: none}, within_s: 0.1}
