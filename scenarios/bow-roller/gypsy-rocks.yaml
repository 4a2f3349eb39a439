name: a gypsy that rocks on its magnet wakes nobody
profile: plain-windlass
chips: false
steps:
  - command: {device: anchor, action: deploy, rode_m: 12}
  - wait: {until: {anchor.state: deployed}, within_s: 96}
  - wait: {for_s: 2}
  - force: {anchor.gypsy: true}
  - wait: {for_s: 0.6, while: {boat.horn: false}}
  - force: {anchor.gypsy: false}
  - wait: {for_s: 0.6, while: {boat.horn: false}}
  - force: {anchor.gypsy: true}
  - wait: {for_s: 0.6, while: {boat.horn: false}}
  - force: {anchor.gypsy: false}
  - wait: {for_s: 0.6, while: {boat.horn: false}}
  - force: {anchor.gypsy: true}
  - wait: {for_s: 0.6, while: {boat.horn: false}}
  - force: {anchor.gypsy: false}
  - wait: {for_s: 0.6, while: {boat.horn: false}}
  - force: {anchor.gypsy: true}
  - wait: {for_s: 0.6, while: {boat.horn: false}}
  - force: {anchor.gypsy: false}
  - wait: {for_s: 0.6, while: {boat.horn: false}}
  - force: {anchor.gypsy: true}
  - wait: {for_s: 0.6, while: {boat.horn: false}}
  - force: {anchor.gypsy: false}
  - wait: {for_s: 0.6, while: {boat.horn: false}}
  - force: {anchor.gypsy: true}
  - wait: {for_s: 0.6, while: {boat.horn: false}}
  - force: {anchor.gypsy: false}
  - wait: {for_s: 0.6, while: {boat.horn: false}}
  - expect: {anchor.state: deployed, anchor.rode_lost: false}
