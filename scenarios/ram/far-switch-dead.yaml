name: with the far switch dead it stops at 1.5 times travel_s, and still comes home
profile: platform
steps:
  - inject: platform.extended.stuck-off
  - command: {device: platform, action: deploy}
  - wait: {until: {platform.extend: true}, within_s: 3}
  - wait: {for_s: 17.9, while: {platform.extend: true}}
  - wait: {until: {platform.extend: false, platform.state: stopped, platform.notice: not-extended}, within_s: 0.2}
  - command: {device: platform, action: retract}
  - expect: {reply.accepted: true}
  - wait: {until: {platform.state: stowed}, within_s: 22}
