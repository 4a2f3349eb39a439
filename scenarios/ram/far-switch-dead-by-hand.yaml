name: a hand that takes over does not give a dead far switch more time
profile: hatch
steps:
  - inject: hatch.extended.stuck-off
  - command: {device: hatch, action: deploy}
  - wait: {until: {hatch.extend: true}, within_s: 3}
  - wait: {for_s: 4}
  - set: {plant.hatch.switch_deploy: true}
  - wait: {until: {hatch.extend: false, hatch.notice: not-extended}, within_s: 0.6}
