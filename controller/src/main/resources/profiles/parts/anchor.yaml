  anchor:
    type: bow-roller
    arm:                            # leave this out for a fixed roller. Points are [forward, up] from the arm's pivot
      linkage: {crank_mm: 790, coupler_mm: 295, rocker_mm: 651.61, ground_mm: 435.21, ground_deg: 130.8,
                branch: right, shut_deg: 124, open_deg: 39}
      bodies:                       # centres with the arm shut
        arm: {link: crank, mass_kg: 25.965, centre_mm: [-429.0, 383.7], inertia_kg_m2: 0.3766}
        hatch_frame: {link: coupler, mass_kg: 0.648, centre_mm: [76.6, 1041.0], inertia_kg_m2: 0.0030}
        hatch: {link: coupler, mass_kg: 23.922, centre_mm: [54.5, 846.1], inertia_kg_m2: 0.1426}
        link: {link: rocker, mass_kg: 4.298, centre_mm: [-458.7, 606.2], inertia_kg_m2: 0.1693}
      anchor: {centre_mm: [-384.8, 854.9], inertia_kg_m2: 0.3671}
      springs:
        count: 2
        force_n: 1200               # each, at full length
        rated_c: 20
        extended_mm: 1100
        stroke_mm: 500
        progression: 1.21
        efficiency: 0.85
        damped_mm: 20
        damping_ns_m: 2000          # assumed
        foot_mm: [-861, -342]
        eye: {radius_mm: 370, ahead_deg: 55.5}
      fairlead_mm: [-900, 100]      # assumed
      sheave: {radius_mm: 650, ahead_deg: 20}                                        # assumed
      friction_nm: 6                # assumed
      stops: {switch_reach_deg: 1.5, stiffness_nm_rad: 1.0e+6, damping_nms_rad: 7000}  # assumed
      coldest_c: 5                  # assumed: analyse checks that the arm opens at this temperature
    anchor:
      mass_kg: 50
      holding_kgf: 2000             # assumed
      home_reach_mm: 100            # assumed: anchor_home sees the shank this far out
      roller_height_m: 1.2          # assumed: scope is rode over depth plus this
    chain:
      length_m: 100
      mass_kg_m: 2.3
      usable_m: 96                  # assumed
      pulse_m: 0.33                 # assumed: one turn of the gypsy
      magnet_mm: 40                 # assumed
      stiffness_n_m: 300000         # assumed
      damping_ns_m: 2000            # assumed
    windage: {area_m2: 41, drag_coefficient: 1, air_kg_m3: 1.25, design_wind_kn: 20}
    windlass:
      rated_v: 24
      rated_w: 1700
      speed_m_min: 39
      working_kgf: 190
      greatest_working_kgf: 570
      greatest_pull_kgf: 1200
      friction_n: 400               # assumed
      lowering_drag_percent: 5      # assumed
      time_constant_ms: 80          # assumed
      braking_percent: 100          # assumed: shorted at rest. Give less for a motor that coasts
      pull_in_ms: 33                # assumed
      drop_out_ms: 25               # assumed: this sets the shortest pulse, and so the snatch on the chain
      # slow_percent: 15            # assumed: the speed with a slow output on
      battery_v: 25.2               # assumed
      supply_mohm: 8                # assumed: battery and cables
      heat: {capacity_j_k: 4000, cooling_w_k: 5, trip_c: 110, reset_c: 80}           # assumed
    inching: {fine_mm: 12, coarse_mm: 28, fine_zone_mm: 80, pause_ms: 150}          # assumed
    limits:                         # assumed, but for the scope
      scope: 4                      # for a deploy that names neither rode_m nor scope
      speed_kn: 4
      end_margin_m: 1               # paying out ends this far short of usable_m
      approach_m: 0.8               # the last of the rode is eased in
      cut_doubt_m: 1.5              # how wrong the count may be after a power cut in motion
      reverse_rest_s: 0.5
      hot_grace_s: 10
      resting_v: 20
      loaded_v: 16
      slack_mm: 45
      agree_deg: 5
      open_s: 30
      shut_s: 45
      sleep_s: 600                  # unused for this long, it sleeps: no power, and its switches move nothing
    chips:
      anchor_pins: {type: mcp23017, bus: 1, address: 0x20}
      anchor_adc: {type: ads1115, bus: 1, address: 0x48}
    signals:                        # all that the emergency key needs is on the Pi's own pins
      heartbeat: {gpio: 25}
      power_on: {gpio: 26, active: low}
      power_cut: {gpio: 6}
      gypsy: {gpio: 16, active: low}
      up: {gpio: 20}
      down: {gpio: 21}
      # slow: {gpio: 19}
      switch_up: {gpio: 12, active: low}
      switch_down: {gpio: 13, active: low}
      arm_closed: {chip: anchor_pins, pin: 0, active: low}
      arm_open: {chip: anchor_pins, pin: 1, active: low}
      anchor_home: {chip: anchor_pins, pin: 2, active: low}
      stopper_engaged: {chip: anchor_pins, pin: 3}     # these three open their contact, so a cut wire is safe
      locker_open: {chip: anchor_pins, pin: 4}
      motor_hot: {chip: anchor_pins, pin: 5}
      enable: {chip: anchor_pins, pin: 6, active: low}
      wash: {chip: anchor_pins, pin: 8, active: low}
      # up_feedback: {chip: anchor_pins, pin: 9, active: low}      # the contactors' auxiliary contacts
      # down_feedback: {chip: anchor_pins, pin: 10, active: low}
      arm_deg: {chip: anchor_adc, channel: 0, volts: [0.6, 3.0], reads: [30, 130], rate_hz: 100, deadband: 0.15}
      current_a: {chip: anchor_adc, channel: 1, volts: [0.6, 3.0], reads: [0, 500], rate_hz: 100, deadband: 1.5}
      supply_v: {chip: anchor_adc, channel: 2, volts: [0.6, 3.0], reads: [6, 32], rate_hz: 25, deadband: 0.1}
