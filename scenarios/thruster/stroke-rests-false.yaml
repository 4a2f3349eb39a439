name: a false stroke that rests at the lower end's reading does not outvote its switch
profile: thruster
chips: false
steps:
  - command: {device: thruster, action: deploy}
  - wait: {until: {plant.thruster.stroke_mm: {below: 200}}, within_s: 40}
  - controller: kill
  - force: {thruster.stroke_mm: 3}
  - controller: restart
  - wait: {for_s: 1}
  - command: {device: thruster, action: deploy}
  - wait: {until: {thruster.lower: true}, within_s: 5}
  - force: {thruster.stroke_mm: 1.5}
  - wait: {for_s: 0.1}
  - force: {thruster.stroke_mm: 0}
  - command: {device: thruster, action: stop}
  - wait: {for_s: 3, while: {thruster.state: stopped}}
