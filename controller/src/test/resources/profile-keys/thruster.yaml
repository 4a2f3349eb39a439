# For ProfileKeysDocTest: a thruster's optional keys that no built-in profile gives.
boat: sample
devices:
  thruster:
    type: thruster
    linkage:
      crank_mm: 1465.27
      coupler_mm: 403.118
      rocker_mm: 1142.323
      rocker_pivot: {distance_mm: 764.3533, angle_deg: 16.6359}
      down_deg: 299.341
      up_deg: 353.2159
      rod_end: {distance_mm: 523.688, angle_deg: 112}
      cylinder_pivot: {distance_mm: 1356.4979, angle_deg: 21.8714}
      propeller_axis: {distance_mm: 978.0975, angle_deg: 207.0832}
    leg: {mass_kg: 3000}
    hydraulics: {bore_mm: 80, rod_mm: 56, supply_bar: 180, least_supply_bar: 125, greatest_supply_bar: 225, stroke_s: 30}
    pins: {diameter_mm: 50, overhang_mm: 30, travel_s: 1}
    hatch: {travel_s: 4}
    slewing: {rate_deg_s: 30}
    propeller: {series: Ka4-70, diameter_mm: 1070, pitch_ratio: 1.2, inertia_kg_m2: 20}
    motor: {torque_nm: 2457, power_kw: 75, top_rpm: 350}
    design:
      acceleration_g: 19
      crank_section: {shape: i, width_mm: 200, depth_mm: 300, flange_mm: 20, web_mm: 12}
      rocker_section: {shape: channel, width_mm: 100, depth_mm: 150, flange_mm: 12, web_mm: 10}
