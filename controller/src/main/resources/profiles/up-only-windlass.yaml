# A windlass whose motor only hauls. The crew let go on the clutch, and Deckhand counts the chain as it falls.
# "deckhand check FILE" shows what is derived from these figures, and what is lost without a watchdog or an emergency stop.
boat: demo
remote: control                 # "monitor" lets MQTT and the web only stop and silence
without: [watchdog, estop]
devices:
  anchor:
    type: windlass
    chain: {length_m: 60, size_mm: 8, pulse_m: 0.3}       # pulse_m is one turn of the gypsy
    anchor: {mass_kg: 16, roller_height_m: 1.2}           # the roller's height above the water
    windlass: {rated_v: 12, rated_w: 1000}
    signals:                    # BCM pin numbers; "active" is the level that means true
      gypsy: {gpio: 16, active: low}
      sense_up: {gpio: 23, active: low}                   # an optocoupler across the coil of the contactor
      up: {gpio: 17}                                      # a relay beside the boat's own switch
