name: a chafed switch cannot go on inching a thruster that it has unlocked, and the other switch still stows it
profile: thruster
seed: 101082
chips: false
steps:
  - inject: thruster.switch_deploy.intermittent-on
  - wait: {until: {thruster.warning: switch-chafed}, within_s: 930}
  - wait: {for_s: 5}
  - wait: {for_s: 120, while: {thruster.state: stopped}}
  - clear: thruster.switch_deploy.intermittent-on
  - set: {plant.thruster.switch_retract: true}
  - wait: {until: {thruster.state: stowed}, within_s: 90}
