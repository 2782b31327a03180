# Rosa's own sizing methods. The life formulas that they call are in guides.yaml.

calculations:
  hardness-derating:
    title: Permissible load on a softer raceway
    inputs:
      C: &rating {label: Permissible load, unit: N, min: 0}
      HRC: {label: Raceway hardness, min: 20, max: 58}
    steps:
      f_H: {label: Hardness factor, formula: "interpolate(HRC, hardness.HRC, hardness.f)", decimals: 2}
      C_eff: {label: Reduced permissible load, formula: f_H * C, unit: N}

  temperature-derating:
    title: Permissible load at a higher temperature
    inputs:
      C: *rating
      T: {label: Temperature, unit: °C, min: 80, max: 300}
    steps:
      f_T: {label: Temperature factor, formula: "interpolate(T, temperature.T, temperature.f)", decimals: 2}
      C_eff: {label: Reduced permissible load, formula: f_T * C, unit: N, round: down, decimals: 0}

  crossed-roller-life:
    title: Rating life of a crossed roller guide
    inputs:
      C: &per-roller {label: Load per roller, unit: N, min: 1}
      P: {label: Load on the most loaded roller, unit: N, min: 0.1}
      R: {label: Reliability, unit: "%", default: 90, min: 90, max: 99}
      H: &stroke {label: Stroke, unit: mm, min: 1}
      n: {label: Double strokes per minute, unit: 1/min, min: 0.001}
    steps:
      a1: {label: Reliability factor, formula: "interpolate(R, reliability.R, reliability.a)", decimals: 2}
      travel: {calculation: roller-life, given: {C: C, P: P, a1: a1}}
      time: {calculation: life-hours, given: {L: travel.L, H: H, n: n}}
    verdicts:
      - &roller-holds {require: P < C, label: The most loaded roller stays below its permissible load}

  cage-capacity:
    title: Cage length and permissible load
    inputs:
      L: &guide-length {label: Guide length, unit: mm, min: 1}
      H: *stroke
      t: &pitch {label: Roller or ball pitch, unit: mm, min: 1}
      C: {label: Load per rolling element, unit: N, min: 1}
      L_s: &short-guide {label: Longest guide that counts as short, unit: mm, default: 'properties["guides"].short_rail'}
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
    steps:
      K: *cage-length
      N_R: *per-cage
      N_P: {label: Rollers under the short guide, formula: "floor(min(L1, K) / t)", decimals: 0}
      F_max: {label: Permissible load, formula: N_P * C, unit: N, decimals: 0}
    verdicts:
      - {require: H <= L - L1, label: The short guides stay on the long ones}

  needle-rating:
    title: Permissible load of a needle roller guide
    inputs: &needle-guide
      L: *guide-length
      H: *stroke
      t: {label: Length of a cage element, unit: mm, min: 1}
      C: {label: Load per element, unit: N, min: 1}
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
      F: *applied
    steps:
      K: *cage-length
      N_R: *per-cage
      P1: {label: Share of the applied load, formula: F / N_R, unit: N, decimals: 1}
      P2: &weight-share {label: Share of the weight, formula: G / N_R, unit: N, digits: 2}
      P3: &preload-share {label: Share of the preload, formula: p * F_ref, unit: N, decimals: 1}
      P: &total {label: Load on the most loaded roller, formula: P1 + P2 + P3, unit: N, decimals: 1}
    verdicts: [*roller-holds]

  overhung-load:
    title: Load per roller under a force beyond the end
    inputs:
      <<: *slide
      F: *applied
      b: &arm {label: Lever arm, unit: mm, min: 0}
      k: {label: Contact coefficient, default: 'contact["rollers"].k', min: 1}
    steps:
      K: *cage-length
      N_R: *per-cage
      K_e: {label: Distance between the end rollers, formula: (N_R - 1) * t, unit: mm}
      P1: {label: Share of the applied load, formula: F * b / (K_e * k), unit: N, decimals: 1}
      P2: *weight-share
      P3: *preload-share
      P: *total
    verdicts: [*roller-holds]

  side-load:
    title: Load per roller under a force beside the table
    inputs:
      <<: *slide
      F: *applied
      b: *arm
      Q: {label: Distance between the cages, unit: mm, min: 1}
    steps:
      K: *cage-length
      N_R: *per-cage
      N_P: {label: Loaded rollers per cage, formula: floor(N_R / 2), decimals: 0}
      P1: {label: Share of the applied load, formula: F * b / (Q * N_P), unit: N, decimals: 1}
      P2: *weight-share
      P3: *preload-share
      P: *total
    verdicts: [*roller-holds]

  table-speed:
    title: Travel speed of a screw-driven table
    inputs:
      n: {label: Screw speed, unit: 1/min, min: 0}
      p: {label: Lead, unit: mm, min: 0}
      n_max: {label: Permissible screw speed, unit: 1/min, default: 'properties["guides"].screw_speed'}
    steps:
      v: {label: Speed, formula: n * p, shorthand: n * p / 60, unit: mm/s}
    verdicts:
      - {require: n <= n_max, label: The screw speed is permissible}
