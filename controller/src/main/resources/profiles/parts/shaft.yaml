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
