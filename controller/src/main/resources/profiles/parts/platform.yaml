  platform:                         # a swim platform. Every value is assumed
    type: ram
    travel_s: 12                    # from end to end, with cold oil and its usual load
    lock_s: 0.5                     # leave this out, with unlock and locked, if there is no lock
    limits:
      speed_kn: 3                   # it is not deployed above this, and sounds the horn if it is out
      sleep_s: 600                  # unused for this long, it sleeps: no power, and its switches move nothing
    guards:                         # inputs of your own naming, each of which bars deploy, retract or both
      ladder_down: retract
      safety_edge: both
    signals:
      heartbeat: {gpio: 25}
      power_on: {gpio: 26, active: low}
      power_cut: {gpio: 8}
      enable: {gpio: 9, active: low}
      extend: {gpio: 20}
      withdraw: {gpio: 21}
      unlock: {gpio: 19}
      extended: {gpio: 5, active: low}
      withdrawn: {gpio: 6, active: low}
      locked: {gpio: 16, active: low}
      running: {gpio: 18, active: low}        # a spare contact on the pump's contactor
      switch_deploy: {gpio: 12, active: low}
      switch_retract: {gpio: 13, active: low}
      ladder_down: {gpio: 4}                  # these two open their contact, so a cut wire is safe
      safety_edge: {gpio: 7}
