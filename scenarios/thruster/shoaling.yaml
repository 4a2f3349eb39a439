name: shallows stop a leg on its way down, for 10 s after the last of them, unless they are overridden
profile: thruster
chips: false
steps:
  - command: {device: thruster, action: deploy}
  - wait: {until: {plant.thruster.stroke_mm: {below: 400}}, within_s: 20}
  - set: {sea.depth_m: 2}
  - wait: {until: {thruster.lower: false, thruster.warning: shallow-water}, within_s: 0.1}
  - set: {sea.depth_m: 8}
  - wait: {for_s: 8}
  - set: {plant.thruster.switch_deploy: true}
  - wait: {for_s: 0.5, while: {thruster.lower: false}}
  - expect: {thruster.notice: too-shallow, thruster.fault: none}
  - set: {plant.thruster.switch_deploy: false}
  - wait: {for_s: 3}
  - command: {device: thruster, action: deploy}
  - expect: {reply.accepted: true}
  - command: {device: thruster, action: stop}
  - set: {sea.depth_m: 2}
  - command: {device: thruster, action: deploy, override: true}
  - wait: {until: {thruster.state: deployed}, within_s: 40}
  - command: {device: thruster, action: retract}
  - wait: {until: {thruster.state: stowed}, within_s: 70}
