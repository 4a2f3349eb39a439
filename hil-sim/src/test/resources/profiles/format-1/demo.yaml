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
    chips:
      anchor_pins: {type: mcp23017, bus: 1, address: 0x20}
      anchor_adc: {type: ads1115, bus: 1, address: 0x48}
    signals:                        # all that the emergency key needs is on the Pi's own pins
      heartbeat: {gpio: 25}
      power_on: {gpio: 26, active: low}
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
      wash: {chip: anchor_pins, pin: 8, active: low}
      arm_deg: {chip: anchor_adc, channel: 0, volts: [0.6, 3.0], reads: [30, 130], rate_hz: 100, deadband: 0.15}
      current_a: {chip: anchor_adc, channel: 1, volts: [0.6, 3.0], reads: [0, 500], rate_hz: 100, deadband: 1.5}
      supply_v: {chip: anchor_adc, channel: 2, volts: [0.6, 3.0], reads: [6, 32], rate_hz: 25, deadband: 0.1}

  thruster:
    type: thruster
    linkage:                        # pivot A is the origin; x forward, z up, angles anticlockwise from x
      crank_mm: 1465.27
      coupler_mm: 403.118
      rocker_mm: 1142.323
      rocker_pivot: {distance_mm: 764.3533, angle_deg: 16.6359}
      branch: right
      down_deg: 299.341
      up_deg: 353.2159
      rod_end: {distance_mm: 523.688, angle_deg: 112}               # from A, ahead of the crank
      cylinder_pivot: {distance_mm: 1356.4979, angle_deg: 21.8714}
      propeller_axis: {distance_mm: 978.0975, angle_deg: 207.0832}  # from B, ahead of the coupler
    leg:
      sides: 2
      mass_kg: 3000
      weight_n: 30000
      buoyancy_n: 0                 # none is the worst case for lifting
      drag_area_m2: 0.8             # assumed
      stop_stiffness_n_m: 5.0e+8    # assumed
      switch_mm: 2.5                # assumed: the limit switches make this far from each end
      end_zone_mm: 4                # assumed: stroke_mm must read this close to an end as well
    hydraulics:
      bore_mm: 80
      rod_mm: 56
      supply_bar: 180               # assumed
      least_supply_bar: 125
      greatest_supply_bar: 225
      stroke_s: 30
      longest_stroke_s: 60
      valve_ms: 40                  # assumed
      valve_drop_bar: 8             # assumed: the least that passes the full flow
      counterbalance: {setting_bar: 250, pilot_ratio: 3, band_bar: 100}   # assumed
      seals: {friction_n: 500, friction_percent: 2, damping_n_s_m: 1.5e+5, leak_ml_min: 3}   # assumed, a cylinder
      oil: {bulk_gpa: 0.8, hoses_l: 2, tank_l: 60, hottest_c: 70, coldest_c: -15}            # assumed
      hand_pump_l_min: 1.5          # assumed
    pins:
      diameter_mm: 50
      overhang_mm: 30
      clearance_mm: 1.5             # assumed: the stroke that lifts the leg off them
      travel_s: 1                   # assumed
      force_n: 2000                 # assumed
      friction_n: 300               # assumed
      binding_percent: 30           # assumed: of the load on a pin
      tries: 3
    hatch:
      travel_s: 4                   # assumed
      force_n: 8000                 # assumed
      friction_n: 800               # assumed
      drag_area_m2: 0.3             # assumed
      working_bar: 80               # assumed
    slewing:
      limit_deg: 180                # assumed
      rate_deg_s: 30                # assumed
      tolerance_deg: 1.5            # assumed
      switch_deg: 2.5               # assumed: azimuth_centred is on this far either side
      torque_nm: 6000               # assumed
      friction_nm: 600              # assumed
      working_bar: 100              # assumed
    propeller:
      series: Ka5-75
      diameter_mm: 1070
      pitch_ratio: 1.2
      water_kg_m3: 1000.51
      astern_percent: 70            # assumed: thrust astern over thrust ahead
      inertia_kg_m2: 20             # assumed, with the rotor and the water that it carries round
      friction_nm: 30               # assumed
    motor:
      torque_nm: 2457
      power_kw: 75.15
      top_rpm: 350
      efficiency_percent: 84.6
      supply_kw: 100
      ramp_rpm_s: 150               # assumed
      still_rpm: 3                  # assumed
      rise_c: 80                    # assumed: the winding's rise at full torque
      heating_s: 900                # assumed
      hot_c: 130                    # assumed: where motor_hot comes on
      grace_s: 10
    limits:
      deploy_speed_kn: 4
      retract_speed_kn: 4.5         # assumed
      idle_s: 360                   # 0 leaves it down
      beep_while_down: true
      lever_neutral_percent: 5      # assumed
    design:                         # for analyse alone; every line is optional
      duty: {thrust_n: 13000, speed_kn: 3, depth_m: 3}
      search: {least_diameter_mm: 800, greatest_diameter_mm: 1100}   # assumed
      acceleration_m_s2: 190        # or acceleration_g
      steel: {yield_mpa: 790}
      joint: {pin_mm: 90, fork_mm: 39, bush_mm: 135, bush_limit_mpa: 140}
      crank_section: {shape: rectangle, width_mm: 135, depth_mm: 190}
      rocker_section: {shape: round, outer_mm: 90}                   # assumed
    chips:
      thruster_inputs: {type: mcp23017, bus: 3, address: 0x20}
      thruster_valves: {type: mcp23017, bus: 3, address: 0x21}
      thruster_motion: {type: ads1115, bus: 3, address: 0x48}
      thruster_oil: {type: ads1115, bus: 3, address: 0x49}
      thruster_lever: {type: ads1115, bus: 3, address: 0x4a}
      thruster_dac: {type: mcp4725, bus: 3, address: 0x60}
    signals:
      heartbeat: {gpio: 19}
      power_on: {gpio: 18, active: low}
      leg_stowed: {chip: thruster_inputs, pin: 0, active: low}
      leg_deployed: {chip: thruster_inputs, pin: 1, active: low}
      pin_a_in: {chip: thruster_inputs, pin: 2, active: low}
      pin_a_out: {chip: thruster_inputs, pin: 3, active: low}
      pin_b_in: {chip: thruster_inputs, pin: 4, active: low}
      pin_b_out: {chip: thruster_inputs, pin: 5, active: low}
      azimuth_centred: {chip: thruster_inputs, pin: 6, active: low}
      hatch_closed: {chip: thruster_inputs, pin: 8, active: low}
      hatch_open: {chip: thruster_inputs, pin: 9, active: low}
      hand_pump: {chip: thruster_inputs, pin: 10, active: low}
      oil_low: {chip: thruster_inputs, pin: 11}     # closed when healthy, so a broken wire alarms
      motor_hot: {chip: thruster_inputs, pin: 12}   # the same
      switch_deploy: {chip: thruster_inputs, pin: 13, active: low}
      switch_retract: {chip: thruster_inputs, pin: 14, active: low}
      stroke_mm: {chip: thruster_motion, channel: 0, volts: [0.6, 3.0], reads: [-20, 480], rate_hz: 50, deadband: 0.5}
      azimuth_deg: {chip: thruster_motion, channel: 1, volts: [0.6, 3.0], reads: [-190, 190], rate_hz: 50, deadband: 0.3}
      prop_rpm: {chip: thruster_motion, channel: 2, volts: [0.6, 3.0], reads: [-400, 400], rate_hz: 50, deadband: 0.8}
      supply_bar: {chip: thruster_oil, channel: 0, volts: [0.6, 3.0], reads: [0, 400], rate_hz: 10, deadband: 1}
      cap_bar: {chip: thruster_oil, channel: 1, volts: [0.6, 3.0], reads: [0, 400], rate_hz: 20, deadband: 1}
      rod_bar: {chip: thruster_oil, channel: 2, volts: [0.6, 3.0], reads: [0, 400], rate_hz: 20, deadband: 1}
      oil_c: {chip: thruster_oil, channel: 3, volts: [0.6, 3.0], reads: [-40, 120], rate_hz: 1, deadband: 0.5}
      lever_percent: {chip: thruster_lever, channel: 0, volts: [0.6, 3.0], reads: [-100, 100], rate_hz: 20, deadband: 1}
      lever_deg: {chip: thruster_lever, channel: 1, volts: [0.6, 3.0], reads: [-180, 180], rate_hz: 10, deadband: 1}
      lower: {chip: thruster_valves, pin: 0}
      raise: {chip: thruster_valves, pin: 1}
      unlock: {chip: thruster_valves, pin: 2}
      lock: {chip: thruster_valves, pin: 3}
      open: {chip: thruster_valves, pin: 4}
      close: {chip: thruster_valves, pin: 5}
      slew_port: {chip: thruster_valves, pin: 6}
      slew_starboard: {chip: thruster_valves, pin: 7}
      drive_enable: {chip: thruster_valves, pin: 8}
      rpm_demand: {chip: thruster_dac, volts: [0, 3.3], reads: [-350, 350]}

  shaft:
    # A 21 MW electric drive: three bushes in the stern tube, three line bearings and the motor's two.
    # Positions run forward from the aft end.
    type: shaft-line
    material: {youngs_gpa: 206, shear_gpa: 79.3, density_kg_m3: 7850, tensile_mpa: 600}   # moduli and density assumed
    drive: {type: electric, power_kw: 21000, rated_rpm: 140}
    propeller:                    # Wageningen B series
      blades: 6
      diameter_mm: 5800           # assumed
      pitch_ratio: 1.08           # assumed
      area_ratio: 0.85            # assumed
      ship_speed_kn: 24           # assumed
      wake_fraction: 0.12         # assumed
      depth_m: 5.5                # assumed
    sections:                     # assumed
      - {length_mm: 1700, outer_mm: 600, inner_mm: 150, in: water, feature: propeller-keyless}
      - {length_mm: 2100, outer_mm: 620, inner_mm: 150, in: oil, feature: propeller-keyless}
      - {length_mm: 13400, outer_mm: 570, inner_mm: 150, in: oil, feature: propeller-forward}
      - {length_mm: 1800, outer_mm: 570, inner_mm: 150, in: air, feature: propeller-forward}
      - {length_mm: 20000, outer_mm: 480, inner_mm: 0, in: air, feature: flange}
      - {length_mm: 2600, outer_mm: 600, inner_mm: 0, in: air, feature: thrust-shaft}
      - {length_mm: 3200, outer_mm: 760, inner_mm: 0, in: air, feature: shrink-fit}
      - {length_mm: 1000, outer_mm: 600, inner_mm: 0, in: air, feature: flange}
    supports:                     # assumed
      - name: aft-bush
        at_mm: 2600
        offset_mm: 0
        length_mm: 1300
        bore_slope_mrad: 0.35
        oil_film_n_m: 5.0e+9
        bearing_n_m: 8.0e+9
        seat_n_m: 3.0e+9
      - name: middle-bush
        at_mm: 9600
        offset_mm: 0
        length_mm: 600
        oil_film_n_m: 3.0e+9
        bearing_n_m: 6.0e+9
        seat_n_m: 3.0e+9
      - name: forward-bush
        at_mm: 16400
        offset_mm: 0
        length_mm: 600
        oil_film_n_m: 3.0e+9
        bearing_n_m: 6.0e+9
        seat_n_m: 4.0e+9
      - name: aft-line
        at_mm: 22800
        offset_mm: 0.2
        length_mm: 400
        oil_film_n_m: 2.5e+9
        bearing_n_m: 5.0e+9
        seat_n_m: 2.5e+9
        heights: {double_bottom_mm: 570, seat_mm: 526, bearing_mm: 483}
      - name: middle-line
        at_mm: 29000
        offset_mm: 0.5
        length_mm: 400
        oil_film_n_m: 2.5e+9
        bearing_n_m: 5.0e+9
        seat_n_m: 2.5e+9
        heights: {double_bottom_mm: 1050, seat_mm: 990, bearing_mm: 483}
      - name: forward-line
        at_mm: 35200
        offset_mm: 0.2
        length_mm: 400
        oil_film_n_m: 2.5e+9
        bearing_n_m: 5.0e+9
        seat_n_m: 2.5e+9
        heights: {double_bottom_mm: 1050, seat_mm: 990, bearing_mm: 483}
      - name: motor-aft
        at_mm: 41000
        offset_mm: -0.4
        length_mm: 900
        adjustable: false
        oil_film_n_m: 6.0e+9
        bearing_n_m: 1.0e+10
        seat_n_m: 6.0e+9
        heights: {double_bottom_mm: 1600, seat_mm: 1150, bearing_mm: 533}
      - name: motor-forward
        at_mm: 45400
        offset_mm: -0.4
        length_mm: 900
        adjustable: false
        oil_film_n_m: 6.0e+9
        bearing_n_m: 1.0e+10
        seat_n_m: 6.0e+9
        heights: {double_bottom_mm: 1600, seat_mm: 1150, bearing_mm: 533}
    masses:                       # assumed
      - name: propeller
        at_mm: 850
        mass_kg: 21000
        polar_kg_m2: 32000
        diametral_kg_m2: 16000
        density_kg_m3: 7600
        entrained: {mass_percent: 20, polar_percent: 30, diametral_percent: 60}
      - {name: aft coupling, at_mm: 19000, mass_kg: 1100, polar_kg_m2: 150, diametral_kg_m2: 80}
      - {name: motor coupling, at_mm: 39000, mass_kg: 1100, polar_kg_m2: 150, diametral_kg_m2: 80}
      - {name: rotor, at_mm: 43200, mass_kg: 42000, polar_kg_m2: 60000, diametral_kg_m2: 42000}
    alignment:
      shear_deflection: true
      max_pressure_mpa: 0.8
      max_slope_mrad: 0.3
      max_bending_mpa: 35         # assumed
      thermal: {aligned_c: 20, room_c: 32, bearing_c: 50}
      running:                    # assumed: the wake lifts the propeller, and puts its thrust off centre
        {at_mm: 850, vertical_n: 30000, vertical_nm: -90000, horizontal_n: 25000, horizontal_nm: 45000}
      flanges:                    # assumed
        - {name: aft, at_mm: 19000, diameter_mm: 900}
        - {name: motor, at_mm: 39000, diameter_mm: 900}
      stages:                     # assumed
        - {name: all open, open: [aft, motor]}
        - {name: aft flange bolted, open: [motor]}
    whirling: {barred_orders: [1, 6], band_percent: 5}    # the band's width is assumed
    limits:                       # assumed
      turning_rpm: 3
      overspeed_percent: 10
      barred_dwell_s: 15
      bearing_alarm_c: 65
      bearing_trip_c: 75
      bearing_rise_c_min: 5
    plant:                        # assumed; only the simulator reads these
      ramp_rpm_s: 4
      lock_percent: 30            # of rated torque
      friction: 0.003
      dry_friction: 0.05
      heat_capacity_j_m2_k: 100000
      cooling_w_m2_k: 110
      ambient_c: 25
    chips:
      shaft_pins: {type: mcp23017, bus: 4, address: 0x20}
      shaft_adc_a: {type: ads1115, bus: 4, address: 0x48}
      shaft_adc_b: {type: ads1115, bus: 4, address: 0x49}
      shaft_adc_c: {type: ads1115, bus: 4, address: 0x4a}
    signals:
      run_permit: {gpio: 10}
      heartbeat: {gpio: 11}
      lock_engaged: {chip: shaft_pins, pin: 0}
      lube_ok: {chip: shaft_pins, pin: 1, active: low}
      rpm: {chip: shaft_adc_c, channel: 0, volts: [0.6, 3.0], reads: [-200, 200], rate_hz: 20, deadband: 0.6}
      aft_bush_c: {chip: shaft_adc_a, channel: 0, volts: [0.6, 3.0], reads: [-20, 130], rate_hz: 2, deadband: 0.25}
      middle_bush_c: {chip: shaft_adc_a, channel: 1, volts: [0.6, 3.0], reads: [-20, 130], rate_hz: 2, deadband: 0.25}
      forward_bush_c: {chip: shaft_adc_a, channel: 2, volts: [0.6, 3.0], reads: [-20, 130], rate_hz: 2, deadband: 0.25}
      aft_line_c: {chip: shaft_adc_a, channel: 3, volts: [0.6, 3.0], reads: [-20, 130], rate_hz: 2, deadband: 0.25}
      middle_line_c: {chip: shaft_adc_b, channel: 0, volts: [0.6, 3.0], reads: [-20, 130], rate_hz: 2, deadband: 0.25}
      forward_line_c: {chip: shaft_adc_b, channel: 1, volts: [0.6, 3.0], reads: [-20, 130], rate_hz: 2, deadband: 0.25}
      motor_aft_c: {chip: shaft_adc_b, channel: 2, volts: [0.6, 3.0], reads: [-20, 130], rate_hz: 2, deadband: 0.25}
      motor_forward_c: {chip: shaft_adc_b, channel: 3, volts: [0.6, 3.0], reads: [-20, 130], rate_hz: 2, deadband: 0.25}
