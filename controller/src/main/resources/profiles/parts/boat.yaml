# A Deckhand profile. Every key ends in its unit. After a change, run: deckhand check FILE
# A value marked "assumed" is typical of such gear and is not from its design: measure your own.
format: 1
boat: demo
remote: control                 # "monitor" lets MQTT and the web only stop and silence
horn_s: 2                       # the warning before a remote or automatic sequence
instruments:
  speed: yes                    # the boat has a speed source, so an unknown speed blocks the thruster
  stale_s: 5

signals:                        # BCM pin numbers; "active" is the level that means true
  estop: {gpio: 17, active: high}           # a normally closed contact to ground: a broken wire stops the gear
  reset_button: {gpio: 27, active: low}
  emergency: {gpio: 22, active: low}
  service: {gpio: 23, active: low}
  horn: {gpio: 24, active: high}

devices:
