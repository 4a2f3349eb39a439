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
      endless: false                # true if it has no stops: it then takes the short way round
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
      least_depth_m: 2.5            # assumed: from the surface, with the leg down and room to spare
      sleep_s: 600                  # unused for this long, it sleeps: no power, and its switches move nothing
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
      power_cut: {chip: thruster_valves, pin: 10}
      enable: {chip: thruster_valves, pin: 11, active: low}
      lever_active: {chip: thruster_valves, pin: 12, active: low}   # made while the lever is off its centre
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
