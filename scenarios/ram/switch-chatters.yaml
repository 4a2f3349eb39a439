name: a limit switch that chatters is a fault
profile: platform
steps:
  - inject: platform.extended.chatter
  - wait: {until: {platform.fault: sensor-chatter}, within_s: 2}
