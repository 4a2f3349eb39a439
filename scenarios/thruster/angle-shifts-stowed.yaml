name: an angle that has shifted in the trunk does not outvote its switch
profile: thruster
chips: false
steps:
  - wait: {for_s: 2}
  - controller: kill
  - force: {thruster.azimuth_deg: 20}
  - controller: restart
  - wait: {until: {thruster.fault: sensors-disagree}, within_s: 4}
  - command: {device: thruster, action: deploy}
  - expect: {reply.accepted: false}
