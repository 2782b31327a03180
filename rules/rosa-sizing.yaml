# Rosa's own sizing methods. The life formulas that they call are in guides.yaml.

calculations:
  hardness-derating:
    title: Permissible load on a softer raceway
    inputs:
      C: &rating {label: Permissible load, unit: N, min: 0}
      HRC: {label: Raceway hardness, min: 20, max: 70}
    steps:
      f_H:
        label: Hardness factor
        formula: 1 if HRC >= 58 else interpolate(HRC, hardness.HRC, hardness.f)
        decimals: 2
      C_eff: {label: Reduced permissible load, formula: f_H * C, unit: N}

  temperature-derating:
    title: Permissible load at a higher temperature
    inputs:
      C: *rating
      T: {label: Temperature, unit: °C, min: -40, max: 300}
    steps:
      f_T: &temperature-factor
        label: Temperature factor
        formula: 1 if T <= 80 °C else interpolate(T, temperature.T, temperature.f)
        decimals: 2
      C_eff: {label: Reduced permissible load, formula: f_T * C, unit: N, round: down, decimals: 0}
    verdicts:
      # Only a warning here, because the maker's own example for this factor is at 250 °C.
      - require: T <= limits["GR"].T.max
        label: The temperature is within the operating range
        severity: warning

  crossed-roller-life:
    title: Rating life of a crossed roller guide
    inputs:
      C: &per-roller {label: Permissible load per roller, unit: N, min: 1}
      P: {label: Load on the most loaded roller, unit: N, min: 0.1}
      R: &reliability {label: Reliability, unit: "%", default: 90, min: 1, max: 99}
      H: &stroke {label: Stroke, unit: mm, min: 1}
      n: &frequency {label: Double strokes per minute, unit: 1/min, min: 0.001}
    steps:
      a1: &reliability-factor
        label: Reliability factor
        formula: 1 if R <= 90 % else interpolate(R, reliability.R, reliability.a)
        decimals: 2
      travel: {calculation: roller-life, given: {C: C, P: P, a1: a1}}
      time: {calculation: life-hours, given: {L: travel.L, H: H, n: n}}
      v_m: &mean-speed {label: Mean travel speed, formula: 2 * H * n, unit: m/min}
      v: {label: Top speed, formula: 'limits["GR"].v', unit: m/min}
      # The slide speeds up for half of the stroke, or until it has its top speed, and brakes alike.
      a_min: &least-acceleration
        label: Least acceleration for this cycle
        formula: 2 * n * v^2 / (v - v_m) if v_m < v < 2 * v_m else 16 * H * n^2
        unit: m/s^2
    verdicts:
      - &roller-holds {require: P < C, label: The most loaded roller stays below its permissible load}
      - {require: v_m < v, label: The speed is permissible}
      - {require: 'a_min <= limits["GR"].a', label: The acceleration is permissible}

  cage-capacity:
    title: Cage length and permissible load
    inputs:
      L: &guide-length {label: Guide length, unit: mm, min: 1}
      H: *stroke
      t: &pitch {label: Roller or ball pitch, unit: mm, min: 1}
      C: {label: Permissible load per rolling element, unit: N, min: 1}
      L_s: &short-guide
        label: Longest guide that counts as short
        unit: mm
        default: properties["guides"].short_rail
        min: 400
    steps:
      H_max: &longest-stroke {label: Longest stroke, formula: 2/3 * L if L <= L_s else L, unit: mm, decimals: 0, round: down}
      K: &cage-length {label: Cage length, formula: L - H / 2, unit: mm}
      N_R: &per-cage {label: Rolling elements per cage, formula: floor(K / t), decimals: 0}
      F_max: {label: Permissible load, formula: N_R * C, unit: N, decimals: 0}
    verdicts:
      - &stroke-fits
        require: H <= H_max
        label: The stroke suits the guide length

  overrunning-cage:
    title: Short guides on long ones
    inputs:
      L: {label: Length of the long guides, unit: mm, min: 1}
      L1: {label: Length of the short guides, unit: mm, min: 1}
      H: *stroke
      t: *pitch
      C: *per-roller
      L_s: *short-guide
    steps:
      H_max: *longest-stroke
      K: *cage-length
      N_R: *per-cage
      N_P: {label: Rollers under the short guide, formula: "floor(min(L1, K) / t)", decimals: 0}
      F_max: {label: Permissible load, formula: N_P * C, unit: N, decimals: 0}
    verdicts:
      - {require: H <= L - L1, label: The short guides stay on the long ones}
      - *stroke-fits

  needle-rating:
    title: Permissible load of a needle roller guide
    inputs: &needle-guide
      L: *guide-length
      H: *stroke
      t: {label: Length of a cage element, unit: mm, min: 1}
      C: {label: Permissible load per element, unit: N, min: 1}
      L_s: *short-guide
    steps: &needle-steps
      H_max: *longest-stroke
      K: *cage-length
      N_E: {label: Elements per cage, formula: floor(K / t), decimals: 0}
      F_max: {label: Permissible load, formula: N_E * C, unit: N, decimals: 0}
    verdicts: [*stroke-fits]

  needle-capacity:
    title: A needle roller guide under load
    inputs:
      <<: *needle-guide
      F: &applied {label: Applied load, unit: N, min: 0}
    steps: *needle-steps
    verdicts:
      - {require: F < F_max, label: The guide carries the load}
      - *stroke-fits

  central-load:
    title: Load per roller under a central force
    inputs:
      <<: &slide
        L: *guide-length
        H: *stroke
        t: *pitch
        C: *per-roller
        G: {label: Weight of the moving part, unit: N, min: 0}
        p: {label: Preload, unit: "%", min: 2, max: 20}
        # Both editions define the preload as a share of C, but the Italian examples take it of the applied load.
        F_ref: {label: Force to which the preload refers, unit: N, default: C, min: 0}
        L_s: *short-guide
      F: *applied
    steps:
      H_max: *longest-stroke
      K: *cage-length
      N_R: *per-cage
      P1: {label: Share of the applied load, formula: F / N_R, unit: N, decimals: 1}
      P2: &weight-share {label: Share of the weight, formula: G / N_R, unit: N, digits: 2}
      P3: &preload-share {label: Share of the preload, formula: p * F_ref, unit: N, decimals: 1}
      P: &total {label: Load on the most loaded roller, formula: P1 + P2 + P3, unit: N, decimals: 1}
    verdicts: [*roller-holds, *stroke-fits]

  # The maker's two formulas for a moment leave out the force itself, so P_tot adds its share as in central-load.

  overhung-load:
    title: Load per roller under a force beyond the end
    inputs:
      <<: *slide
      F: *applied
      b: &arm {label: Lever arm, unit: mm, min: 0}
      k: {label: Contact coefficient, default: 'contact["rollers"].k', min: 1, max: 4}
    steps:
      H_max: *longest-stroke
      K: *cage-length
      N_R: *per-cage
      K_e: &end-rollers {label: Distance between the end rollers, formula: (N_R - 1) * t, unit: mm}
      P1: {label: Share of the applied load, formula: F * b / (K_e * k), unit: N, decimals: 1}
      P2: *weight-share
      P3: *preload-share
      P: &moment-total {<<: *total, label: Load on the roller by the maker's formula}
      P_tot: &with-force {label: Load on the most loaded roller, formula: P + F / N_R, unit: N, decimals: 1}
    verdicts: &moment-verdicts
      - {<<: *roller-holds, require: P_tot < C}
      - *stroke-fits

  side-load:
    title: Load per roller under a force beside the table
    inputs:
      <<: *slide
      F: *applied
      b: *arm
      Q: {label: Distance between the cages, unit: mm, min: 1}
    steps:
      H_max: *longest-stroke
      K: *cage-length
      N_R: *per-cage
      N_P: &loaded-rollers {label: Loaded rollers per cage, formula: floor(N_R / 2), decimals: 0}
      P1: {label: Share of the applied load, formula: F * b / (Q * N_P), unit: N, decimals: 1}
      P2: *weight-share
      P3: *preload-share
      P: *moment-total
      P_tot: *with-force
    verdicts: *moment-verdicts

  table-speed:
    title: Travel speed of a screw-driven table
    inputs:
      n: {label: Screw speed, unit: 1/min, min: 0}
      p: {label: Lead, unit: mm, min: 0}
      n_max: {label: Permissible screw speed, unit: 1/min, default: 'properties["guides"].screw_speed', max: 2400}
    steps:
      v: {label: Speed, formula: n * p, shorthand: n * p / 60, unit: mm/s}
    verdicts:
      - {require: n <= n_max, label: The screw speed is permissible}
      - {require: 'v <= limits["TV"].v', label: The speed is permissible}

  roller-table:
    title: Selection of a roller table
    inputs:
      table: {label: Roller table, ref: tr}
      F: *applied
      b_x: {label: Offset along the travel, unit: mm, default: 0}
      b_y: {label: Offset across the travel, unit: mm, default: 0}
      H: *stroke
      n: *frequency
      L_req: {label: Required life, unit: h, min: 0}
      R: *reliability
      # By default, the table accelerates over one half of the stroke and brakes over the other.
      v: {label: Top speed, unit: m/min, default: 4 * H * n, min: 0}
      a: {label: Acceleration, unit: m/s^2, default: 16 * H * n^2, min: 0}
      T: &temperature {label: Temperature, unit: °C, default: 20}
      p: {label: Preload, unit: "%", default: 10, min: 2, max: 20}
    steps:
      C: {label: Permissible load per roller, formula: table.cage.C, unit: N}
      N_R: {<<: *per-cage, formula: floor(table.load / C)}
      N_P: *loaded-rollers
      K_e: {<<: *end-rollers, formula: (N_R - 1) * table.pitch}
      Q: {label: Distance between the cages, formula: table.y + table.z, unit: mm}
      P1: {label: Share of the applied load, formula: F / N_R, unit: N, decimals: 1}
      P2: {<<: *weight-share, formula: table.weight * 9.81 m/s^2 / N_R}
      P3: {<<: *preload-share, formula: p * C}
      P_x:
        label: Share of the offset along the travel
        formula: F * abs(b_x) / (K_e * contact["rollers"].k)
        unit: N
        decimals: 1
      P_y: {label: Share of the offset across the travel, formula: F * abs(b_y) / (Q * N_P), unit: N, decimals: 1}
      P: {<<: *total, formula: P1 + P2 + P3 + P_x + P_y}
      f_T: *temperature-factor
      a1: *reliability-factor
      travel: {calculation: roller-life, given: {C: f_T * C, P: P, a1: a1}}
      L_h: {label: Life in hours, formula: travel.L / (2 * H * n), unit: h, round: down}
      v_m: *mean-speed
      a_min: *least-acceleration
    verdicts:
      - {require: H <= table.H, label: The table has the stroke}
      - {require: F <= f_T * table.load, label: The table carries the load}
      - {<<: *roller-holds, require: P < f_T * C}
      - {require: L_h >= L_req, label: The required life is reached}
      - {require: 'v <= limits["GR"].v', label: The speed is permissible}
      - {require: v_m < v, label: The top speed allows so many strokes}
      - {require: 'max(a, a_min) <= limits["GR"].a', label: The acceleration is permissible}
      - {require: 'T in limits["GR"].T', label: The temperature is within the operating range}
      # The maker states this for loose guides, and lists some tables with a longer stroke.
      - {require: H <= table.H_guide, label: The stroke would also suit loose guides of this length, severity: warning}

  # The maker gives the bearing width and the pressures, but no formula.
  sliding-load:
    title: Pressure on the coating of a sliding guide
    inputs:
      guide: {label: Guide, ref: mv}
      F: *applied
      F0: {label: Greatest load at rest, unit: N, default: F, min: 0}
      H: *stroke
      v: {label: Top speed, unit: m/min, min: 0}
      T: *temperature
      L_s: *short-guide
    steps:
      L: {label: Guide length, formula: guide.L, unit: mm}
      H_max: *longest-stroke
      L_c: {label: Length in contact at the end of the stroke, formula: L - H / 2, unit: mm}
      q: {label: Pressure in motion, formula: F / (guide.width * L_c), unit: N/cm^2, round: up}
      q0: {label: Pressure at rest, formula: F0 / (guide.width * L_c), unit: N/cm^2, round: up}
    verdicts:
      - {require: has(guide.weight_v), label: Both rails are listed in this length}
      - *stroke-fits
      - {require: '0 <= q <= properties["guides"].coating_dynamic', label: The coating bears the pressure in motion}
      - {require: '0 <= q0 <= properties["guides"].coating_static', label: The coating bears the pressure at rest}
      - require: q <= properties["guides"].coating_least
        label: The pressure also keeps to the lowest value of the German edition
        severity: warning
      - {require: 'v <= limits["RVA"].v', label: The speed is permissible}
      - {require: 'T <= limits["RVA"].T.max', label: The temperature is within the operating range}
