      # A main shaft. Keep these active high and above GPIO 8, where a Pi holds them off while it boots.
      trip: {gpio: 10}            # energised to stop the drive; it must not go through the watchdog relay
      slowdown: {gpio: 12}        # energised to ask for slow speed
      healthy: {gpio: 13}         # in series with the watchdog relay; the bridge's alarm sounds when that opens
