name: a hatch that has opened by itself gets no power while the horn sounds for its retraction
profile: hatch
steps:
  - inject: hatch.extend.welded
  - wait: {until: {hatch.warning: moved-unasked}, within_s: 1}
  - wait: {for_s: 1}
  - command: {device: hatch, action: retract}
  - wait: {for_s: 10, while: {plant.hatch.position: {below: 0.3}}}
