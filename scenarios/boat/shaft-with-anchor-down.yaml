name: the shaft driven with the anchor down sounds the horn, and stops nothing
profile: demo
steps:
  - command: {device: anchor, action: deploy, rode_m: 15}
  - wait: {until: {anchor.state: deployed}, within_s: 70}
  - set: {plant.shaft.order_rpm: 40}
  - wait: {until: {anchor.warning: shaft-with-anchor-down, boat.horn: true}, within_s: 20}
  - expect: {plant.shaft.drive_running: true}
