name: a hand on the lever holds off the retraction, up to 2 kn over the limit
profile: thruster
chips: false
steps:
  - command: {device: thruster, action: deploy}
  - wait: {until: {thruster.state: deployed}, within_s: 62}
  - set: {plant.thruster.lever_percent: 60}
  - wait: {for_s: 3}
  - set: {boat.speed_kn: 6.4}
  - wait: {until: {thruster.warning: overspeed, boat.horn: true}, within_s: 3}
  - wait: {for_s: 10, while: {plant.thruster.prop_rpm: {above: 200}}}
  # Let go, it gives its warning. Pushed again in time, it stays down.
  - set: {plant.thruster.lever_percent: 0}
  - wait: {until: {thruster.notice: auto-retract}, within_s: 0.2}
  - wait: {for_s: 1}
  - set: {plant.thruster.lever_percent: 60}
  - wait: {until: {thruster.notice: staying-down}, within_s: 0.2}
  - wait: {for_s: 5, while: {thruster.state: deployed}}
  - set: {boat.speed_kn: 6.6}
  - wait: {until: {thruster.state: stowed}, within_s: 60}
