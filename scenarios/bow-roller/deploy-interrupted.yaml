name: a deploy that a restart cuts short is stopped, and says so
profile: bow-roller
chips: false
steps:
  - command: {device: anchor, action: deploy, rode_m: 40}
  - wait: {until: {anchor.rode_m: {above: 3}}, within_s: 40}
  - controller: restart
  - expect: {anchor.state: stopped, anchor.notice: interrupted}
  - wait: {for_s: 2}
  - controller: restart
  - expect: {anchor.state: stopped, anchor.notice: {not: interrupted}}
