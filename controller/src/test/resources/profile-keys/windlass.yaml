# For ProfileKeysDocTest: a windlass with rope, and so unlike the built-in one that every derived value differs.
boat: sample
devices:
  anchor:
    type: windlass
    chain: {length_m: 30, size_mm: 12, pulse_m: 0.7}
    rope: {length_m: 120, size_mm: 20}
    anchor: {mass_kg: 45, roller_height_m: 2}
    windlass: {rated_v: 24, rated_w: 2500}
  kedge:
    type: windlass
    chain: {length_m: 10, size_mm: 6, pulse_m: 0.2}
    rope: {length_m: 50, size_mm: 12}
    anchor: {mass_kg: 8, roller_height_m: 1}
    windlass: {rated_v: 12, rated_w: 500, heat: {trip_c: 120}}
    inching: {coarse_mm: 20}
    limits: {sleep_s: 300}
