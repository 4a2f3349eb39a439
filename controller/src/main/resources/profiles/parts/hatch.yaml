  hatch:                            # a ram with no lock, no guards and no limit on speed. Every value is assumed
    type: ram
    travel_s: 3
    limits:
      sleep_s: 600                  # unused for this long, it sleeps: no power, and its switches move nothing
    chips:
      hatch_pins: {type: mcp23017, bus: 1, address: 0x20}
    signals:
      heartbeat: {gpio: 25}
      extend: {gpio: 20}
      withdraw: {gpio: 21}
      extended: {chip: hatch_pins, pin: 0, active: low}
      withdrawn: {chip: hatch_pins, pin: 1, active: low}
      switch_deploy: {chip: hatch_pins, pin: 2, active: low}
      switch_retract: {chip: hatch_pins, pin: 3, active: low}
