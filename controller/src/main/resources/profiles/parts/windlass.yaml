  anchor:                           # a fixed roller, and no sensor but the gypsy's. Every value is assumed
    type: bow-roller
    anchor:
      mass_kg: 25
      holding_kgf: 1000
      home_reach_mm: 100            # the shank is in the roller from this far out
      roller_height_m: 1.2          # scope is rode over depth plus this
    chain:
      length_m: 60
      mass_kg_m: 2.3
      usable_m: 57
      pulse_m: 0.33                 # one turn of the gypsy
      magnet_mm: 40
      stiffness_n_m: 200000
      damping_ns_m: 1500
    windage: {area_m2: 14, drag_coefficient: 1, air_kg_m3: 1.25, design_wind_kn: 20}
    windlass:
      rated_v: 12
      rated_w: 1000
      speed_m_min: 28
      working_kgf: 130
      greatest_working_kgf: 390
      greatest_pull_kgf: 800
      friction_n: 300
      lowering_drag_percent: 5
      time_constant_ms: 80
      braking_percent: 100          # shorted at rest. Give less for a motor that coasts
      pull_in_ms: 33
      drop_out_ms: 25
      battery_v: 12.6
      supply_mohm: 4                # battery and cables
      heat: {capacity_j_k: 3000, cooling_w_k: 4, trip_c: 110, reset_c: 80}
    inching: {fine_mm: 12, coarse_mm: 28, fine_zone_mm: 80, pause_ms: 150}
    limits:
      scope: 4                      # for a deploy that names neither rode_m nor scope
      speed_kn: 4
      end_margin_m: 4               # short of usable_m: the gypsy takes three turns to show a welded contactor
      approach_m: 1                 # retract stops this far short of home: dock with jog-up or the switch
      cut_doubt_m: 1.5              # how wrong the count may be after a power cut in motion
      resting_v: 10
      loaded_v: 8
      sleep_s: 600                  # unused for this long, it sleeps: no power, and its switches move nothing
    signals:
      heartbeat: {gpio: 25}
      gypsy: {gpio: 16, active: low}
      up: {gpio: 20}
      down: {gpio: 21}
      switch_up: {gpio: 12, active: low}
      switch_down: {gpio: 13, active: low}
