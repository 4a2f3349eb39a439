# An ordinary windlass with a watchdog relay, an emergency stop and a horn. The relay and the stop feed Deckhand's own relays,
# and not the boat's own switches. "deckhand check FILE" shows what is derived from these figures.
boat: demo
remote: control                 # "monitor" lets MQTT and the web only stop and silence
signals:
  estop: {gpio: 22, active: high}                         # a normally closed contact to ground
  horn: {gpio: 26}
devices:
  anchor:
    type: windlass
    chain: {length_m: 60, size_mm: 8, pulse_m: 0.3}       # pulse_m is one turn of the gypsy
    anchor: {mass_kg: 16, roller_height_m: 1.2}           # the roller's height above the water
    windlass: {rated_v: 12, rated_w: 1000}
    signals:                    # BCM pin numbers; "active" is the level that means true
      gypsy: {gpio: 16, active: low}
      sense_up: {gpio: 23, active: low}                   # an optocoupler across each coil of the contactor
      sense_down: {gpio: 24, active: low}
      up: {gpio: 17}                                      # a relay beside each of the boat's own switches
      down: {gpio: 27}
      heartbeat: {gpio: 25}
