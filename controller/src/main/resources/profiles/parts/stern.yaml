  kedge:                            # the same machine as anchor. A key written here replaces the one that it takes over
    <<: *anchor
    chips:
      kedge_pins: {type: mcp23017, bus: 1, address: 0x21}
      kedge_adc: {type: ads1115, bus: 1, address: 0x49}
    signals:                        # the Pi has too few pins left for its switches, so they need bus 1
      heartbeat: {gpio: 6}
      power_on: {chip: kedge_pins, pin: 9, active: low}
      power_cut: {chip: kedge_pins, pin: 12}
      enable: {chip: kedge_pins, pin: 6, active: low}
      gypsy: {gpio: 15, active: low}        # the serial console must be off
      up: {gpio: 10}
      down: {gpio: 11}
      switch_up: {chip: kedge_pins, pin: 10, active: low}
      switch_down: {chip: kedge_pins, pin: 11, active: low}
      arm_closed: {chip: kedge_pins, pin: 0, active: low}
      arm_open: {chip: kedge_pins, pin: 1, active: low}
      anchor_home: {chip: kedge_pins, pin: 2, active: low}
      stopper_engaged: {chip: kedge_pins, pin: 3}
      locker_open: {chip: kedge_pins, pin: 4}
      motor_hot: {chip: kedge_pins, pin: 5}
      wash: {chip: kedge_pins, pin: 8, active: low}
      arm_deg: {chip: kedge_adc, channel: 0, volts: [0.6, 3.0], reads: [30, 130], rate_hz: 100, deadband: 0.15}
      current_a: {chip: kedge_adc, channel: 1, volts: [0.6, 3.0], reads: [0, 500], rate_hz: 100, deadband: 1.5}
      supply_v: {chip: kedge_adc, channel: 2, volts: [0.6, 3.0], reads: [6, 32], rate_hz: 25, deadband: 0.1}

  stern_thruster:
    <<: *thruster
    chips:
      stern_inputs: {type: mcp23017, bus: 4, address: 0x20}
      stern_valves: {type: mcp23017, bus: 4, address: 0x21}
      stern_motion: {type: ads1115, bus: 4, address: 0x48}
      stern_oil: {type: ads1115, bus: 4, address: 0x49}
      stern_lever: {type: ads1115, bus: 4, address: 0x4a}
      stern_dac: {type: mcp4725, bus: 4, address: 0x60}
    signals:
      heartbeat: {gpio: 7}
      power_on: {chip: stern_valves, pin: 9, active: low}
      power_cut: {chip: stern_valves, pin: 10}
      enable: {chip: stern_valves, pin: 11, active: low}
      lever_active: {chip: stern_valves, pin: 12, active: low}
      leg_stowed: {chip: stern_inputs, pin: 0, active: low}
      leg_deployed: {chip: stern_inputs, pin: 1, active: low}
      pin_a_in: {chip: stern_inputs, pin: 2, active: low}
      pin_a_out: {chip: stern_inputs, pin: 3, active: low}
      pin_b_in: {chip: stern_inputs, pin: 4, active: low}
      pin_b_out: {chip: stern_inputs, pin: 5, active: low}
      azimuth_centred: {chip: stern_inputs, pin: 6, active: low}
      hatch_closed: {chip: stern_inputs, pin: 8, active: low}
      hatch_open: {chip: stern_inputs, pin: 9, active: low}
      hand_pump: {chip: stern_inputs, pin: 10, active: low}
      oil_low: {chip: stern_inputs, pin: 11}
      motor_hot: {chip: stern_inputs, pin: 12}
      switch_deploy: {chip: stern_inputs, pin: 13, active: low}
      switch_retract: {chip: stern_inputs, pin: 14, active: low}
      stroke_mm: {chip: stern_motion, channel: 0, volts: [0.6, 3.0], reads: [-20, 480], rate_hz: 50, deadband: 0.5}
      azimuth_deg: {chip: stern_motion, channel: 1, volts: [0.6, 3.0], reads: [-190, 190], rate_hz: 50, deadband: 0.3}
      prop_rpm: {chip: stern_motion, channel: 2, volts: [0.6, 3.0], reads: [-400, 400], rate_hz: 50, deadband: 0.8}
      supply_bar: {chip: stern_oil, channel: 0, volts: [0.6, 3.0], reads: [0, 400], rate_hz: 10, deadband: 1}
      cap_bar: {chip: stern_oil, channel: 1, volts: [0.6, 3.0], reads: [0, 400], rate_hz: 20, deadband: 1}
      rod_bar: {chip: stern_oil, channel: 2, volts: [0.6, 3.0], reads: [0, 400], rate_hz: 20, deadband: 1}
      oil_c: {chip: stern_oil, channel: 3, volts: [0.6, 3.0], reads: [-40, 120], rate_hz: 1, deadband: 0.5}
      lever_percent: {chip: stern_lever, channel: 0, volts: [0.6, 3.0], reads: [-100, 100], rate_hz: 20, deadband: 1}
      lever_deg: {chip: stern_lever, channel: 1, volts: [0.6, 3.0], reads: [-180, 180], rate_hz: 10, deadband: 1}
      lower: {chip: stern_valves, pin: 0}
      raise: {chip: stern_valves, pin: 1}
      unlock: {chip: stern_valves, pin: 2}
      lock: {chip: stern_valves, pin: 3}
      open: {chip: stern_valves, pin: 4}
      close: {chip: stern_valves, pin: 5}
      slew_port: {chip: stern_valves, pin: 6}
      slew_starboard: {chip: stern_valves, pin: 7}
      drive_enable: {chip: stern_valves, pin: 8}
      rpm_demand: {chip: stern_dac, volts: [0, 3.3], reads: [-350, 350]}
