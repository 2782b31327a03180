# How a Monoguide is sized, lubricated and mounted. Life, static safety and the load spectrum come from guides.yaml.

calculations:
  mg-combined-load:
    title: Combined load
    inputs:
      F_y: &F_y {label: Force across the rail, unit: N}
      F_z: &F_z {label: Force towards or away from the rail, unit: N}
    steps:
      F_r: {label: Combined load, formula: abs(F_y) + abs(F_z), unit: N, decimals: 0}

  mg-preload:
    title: Equivalent load with preload
    inputs:
      C: {label: Dynamic load rating, unit: N, min: 0}
      x: {label: "Preload as a share of {math}`C`", min: 0, max: 1}
      F_r: {label: Combined load, unit: N, min: 0}
    steps:
      F_pr: {label: Preload force, formula: x * C, unit: N, decimals: 0}
      P:
        label: Equivalent load
        formula: F_r if F_r >= 2.9 * F_pr else F_pr + 0.66 * F_r
        unit: N
        decimals: 0

  mg-reliability:
    title: Reliability factor
    inputs:
      R: &R {label: Reliability, unit: "%", default: 90, min: 1, max: 99}
    steps:
      a1: {label: Reliability factor, formula: "row(reliability, covers=R).a1"}
      a1_weibull:
        label: The same by the Weibull distribution
        symbol: a_W
        formula: (ln(R) / ln(90 %))^(2/3)

  mg-life-test:
    title: Rating life by load ratio
    inputs:
      # The preload alone keeps the ratio below this.
      r: {label: Load ratio, min: 1, max: 1 / min(preloads.x)}
    steps:
      L: {label: Life in travel, formula: r^(10/3) * 100 km, unit: km}

  mg-rating-life:
    title: Rating life with preload
    inputs:
      C: {label: Dynamic load rating, unit: N, min: 0}
      F_pr: {label: Preload force, unit: N, min: min(preloads.x) * C}
      F_r: {label: Combined load, unit: N, min: 0}
    steps:
      P:
        label: Equivalent load
        formula: F_r if F_r >= 2.9 * F_pr else F_pr + 0.66 * F_r
        unit: N
        decimals: 0
      L: {label: Life in travel, formula: (C / P)^(10/3) * 100 km, unit: km}

  mg-life:
    title: Life of a carriage
    inputs:
      carriage: &carriage {label: Carriage, ref: [wide, narrow, carriages]}
      preload: &preload {label: Preload class, ref: preloads}
      F_y: *F_y
      F_z: *F_z
      R: *R
      H: &H {label: Stroke, unit: mm, min: 1}
      n: {label: Double strokes per minute, unit: 1/min, min: 0.001}
      T: {label: Operating temperature, unit: °C, default: 20}
      S_min: &S_min {label: Required static safety factor, default: min(duties.S0.min), min: min(duties.S0.min)}
      r_min: {label: Lowest load ratio tested, default: min(life_tests.ratio)}
    steps:
      C: {label: Dynamic load rating, formula: carriage.carriage.C, unit: N}
      a1: {label: Reliability factor, formula: "row(reliability, covers=R).a1"}
      combined: {calculation: mg-combined-load, given: {F_y: F_y, F_z: F_z}}
      load: {calculation: mg-preload, given: {C: C, x: preload.x, F_r: combined.F_r}}
      life: {calculation: roller-life, given: {C: C, P: load.P, a1: a1}}
      time: {calculation: life-hours, given: {L: life.L, H: H, n: n}}
      v_m: {label: Mean travel speed, formula: 2 * H * n, unit: m/s}
      v_max: {label: Top speed, formula: 'limits["MG"].v_max', unit: m/s}
      a_min:
        label: Least acceleration for this cycle
        formula: 2 * n * v_max^2 / (v_max - v_m) if v_m < v_max < 2 * v_m else 16 * H * n^2
        unit: m/s^2
        digits: 3
    verdicts:
      - {require: v_m < v_max, label: The mean speed is permissible}
      - {require: 'a_min <= limits["MG"].a_max', label: The least acceleration is permissible}
      - {require: 'T in limits["MG"].T', label: The temperature is permissible}
      - {require: S_min * combined.F_r <= carriage.carriage.C0, label: The static safety is sufficient}
      - require: C / load.P >= r_min
        label: The load lies within the tested range
        severity: warning

  mg-static:
    title: Static safety of a carriage
    inputs:
      F_y: *F_y
      F_z: *F_z
      M: {label: Moment on a single carriage, unit: N·m, default: 0}
      C0: {label: Static load rating, unit: N, min: 0}
      M0: {label: Static moment rating about that axis, unit: N·m, min: 1}
      S_min: *S_min
    steps:
      P0:
        label: Equivalent static load
        formula: abs(F_y) + abs(F_z) + C0 * abs(M) / M0
        unit: N
        decimals: 0
      safety: {calculation: static-safety, given: {C0: C0, P0: P0, S_min: S_min}}

  mg-grease:
    title: Relubrication with grease
    inputs:
      carriage: *carriage
      r: &r {label: "Load ratio {math}`C / P`", min: 0}
      H: *H
    steps:
      V0: {label: First fill, formula: carriage.carriage.quantities.V_first, unit: cm^3}
      size: &size {label: Size, symbol: MG, formula: carriage.size}
      # The tables of intervals end at a ratio of 2. Beyond it no travel is allowed, and the verdict says why.
      L_r:
        label: Relubrication interval
        formula: row(grease_intervals, size=size, ratio=r).interval if r >= 2 else 0 km
        unit: km
      V_n: {label: &normal Quantity at a normal stroke, formula: carriage.carriage.quantities.V, unit: cm^3}
      L: &L {label: Carriage length, formula: carriage.L, unit: mm}
      V: {label: Grease per carriage, formula: 2 * V_n if H < 2 * L else V_n, unit: cm^3, digits: 2}
    verdicts:
      - {require: r >= 2, label: The intervals for grease cover the load}

  mg-oil:
    title: Relubrication with oil
    inputs:
      carriage: *carriage
      r: *r
      H: *H
      position:
        label: Mounting position
        values: {horizontal: horizontal, vertical: vertical, wall: on a wall}
        default: horizontal
    steps:
      size: *size
      fill: {label: Size, formula: "row(oil_fills, size=size)"}
      V0: {label: First fill, formula: fill.V_first, unit: cm^3}
      L_r:
        label: Relubrication interval
        formula: row(oil_intervals, size=size, ratio=r).interval if r > 2 else 0 km
        unit: km
      V_n: {label: *normal, formula: "row(oil_intervals, size=size, ratio=r).V if r > 2 else 0 cm^3", unit: cm^3}
      L: *L
      V: {label: Oil per carriage, formula: 2 * V_n if H < 2 * L else V_n, unit: cm^3, digits: 2}
      V_min:
        label: Smallest pulse
        formula: fill.wall if position == "wall" else fill.vertical if position == "vertical" else fill.horizontal
        unit: cm^3
    verdicts:
      - {require: r > 2, label: The intervals for oil cover the load}

  mg-viscosity:
    title: Oil viscosity by speed
    inputs:
      v: {label: Travel speed, unit: m/s, min: 0, max: 'limits["MG"].v_max'}
    steps:
      # Where two bands overlap, the thicker oil is the one for the slower speed.
      VG: {label: Viscosity grade, formula: "max(rows(oils, v=v).VG)"}

  mg-height-across:
    title: Height deviation between two rails
    inputs:
      X: {label: Factor of the preload class, min: 0}
      b: {label: Distance between the rails, unit: mm, min: 0}
      t_H: {label: "Tolerance of {math}`H`", unit: µm, min: 0}
    steps:
      dH1: {label: &deviation Permissible height deviation, symbol: Delta_H1, formula: X * b, unit: mm, decimals: 3}
      usable: {label: &usable Left for the mounting surfaces, symbol: e1, formula: dH1 - t_H, unit: mm, decimals: 3}
    verdicts: &some-left
      - {require: usable > 0 mm, label: The accuracy class is fine enough}

  mg-height-along:
    title: Height deviation along a rail
    inputs:
      Y: {label: Factor of the carriage, min: 0}
      l: {label: Distance between the carriages, unit: mm, min: 0}
      dH: {label: Difference between carriages on one rail, symbol: Delta_H, unit: µm, min: 0}
    steps:
      dH2: {label: *deviation, symbol: Delta_H2, formula: Y * l, unit: mm, decimals: 3}
      usable: {label: *usable, symbol: e2, formula: dH2 - dH, unit: mm, decimals: 3}
    verdicts: *some-left

  mg-mounting:
    title: Values for mounting
    inputs:
      size: {label: Size, ref: shoulders}
      preload: *preload
      thread: {label: Thread, ref: threads}
      grade: {label: Screw class, values: ["8.8", "12.9"]}
    steps:
      dA:
        label: Parallelism of the shoulders
        symbol: Delta_A
        formula: size.dA_P2 if preload == "P2" else size.dA_P3
        unit: mm
      F: {label: Permissible side force, formula: thread.F_88 if grade == "8.8" else thread.F_129, unit: N}
      T: {label: Tightening torque, formula: thread.T_88 if grade == "8.8" else thread.T_129, unit: N·m}
      F_rail:
        label: Permissible side force on the rail
        formula: row(rails, size=size.size).E.F_rail_88 if grade == "8.8" else row(rails, size=size.size).E.F_rail_129
        unit: N
    verdicts:
      - require: thread in [row(bolts, size=size.size).small, row(bolts, size=size.size).large]
        label: Carriages of this size take this thread
