# For ProfileKeysDocTest: a shaft line's optional keys that no built-in profile gives.
boat: sample
devices:
  shaft:
    type: shaft-line
    material: {youngs_gpa: 211, shear_gpa: 81.2, density_kg_m3: 7810}
    drive: {rated_rpm: 4}
    sections: [{length_mm: 4000, outer_mm: 50}]
    supports:
      - {at_mm: 500, stiffness_n_m: 1.0e+7, growth_mm: 0.1, jack_mm: 100, measured_jack_n: 500}
      - {at_mm: 1500}
      - {at_mm: 2500}
      - {at_mm: 3900}
    alignment:
      flanges: [{name: middle, at_mm: 2000, diameter_mm: 100}]
      stages:
        - open: [middle]
          without: [support 2]
          temporary: [{at_mm: 1900}]
          forces: [{at_mm: 1800, vertical_n: -100}]
    torsion: {inertias_kg_m2: [1, 2], stiffnesses_nm_rad: [1.0e+5]}
  other:
    type: shaft-line
    material: {youngs_gpa: 211, shear_gpa: 81.2, density_kg_m3: 7810}
    sections: [{length_mm: 4000, outer_mm: 50}]
    supports: [{at_mm: 500}, {at_mm: 2500}, {at_mm: 3900}]
    alignment:
      flanges: [{at_mm: 2000, diameter_mm: 100}]
      stages: [{open: [flange 1], without: [support 1], temporary: [{at_mm: 400}, {at_mm: 1900}]}]
