name: a restart while the boat's own switch is held loses the count, since the chain ran on unseen
profile: windlass
steps:
  - set: {plant.anchor.switch_down: true}
  - wait: {for_s: 8}
  - controller: kill
  - wait: {for_s: 8}
  - set: {plant.anchor.switch_down: false}
  - wait: {for_s: 2}
  - controller: restart
  - expect: {anchor.rode_lost: true, anchor.state: unknown}
