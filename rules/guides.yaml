# Methods for rolling linear guides on which makers agree. None of them reads a table, so any catalog can list this file.
# A catalog prints one as it stands, or chains several in a calculation of its own:
#
#   life: {calculation: roller-life, given: {C: cage.C, P: P}}
#   time: {calculation: life-hours, given: {L: life.L, H: H, n: n}}
#
# The correction factors have calculations of their own, so a maker who uses none prints none.

calculations:
  effective-rating:
    title: Effective load rating
    inputs:
      C: {label: Load rating, unit: N, min: 0}
      f_H: {label: Hardness factor, default: 1, min: 0, max: 1}
      f_T: {label: Temperature factor, default: 1, min: 0, max: 1}
      f_K: {label: Contact factor, default: 1, min: 0, max: 1}
    steps:
      C_eff:
        label: Effective load rating
        formula: f_H * f_T * f_K * C
        unit: N
        digits: 5

  service-load:
    title: Load in service
    inputs:
      F: {label: Mean load, unit: N, min: 0}
      f_W: {label: Service factor, default: 1, min: 1}
    steps:
      P:
        label: Equivalent load
        formula: f_W * F
        unit: N

  roller-life:
    title: Rating life of a roller guide
    inputs:
      C: {label: Dynamic load rating, unit: N, min: 0}
      P: {label: Equivalent load, unit: N, min: 0.001}
      a1: {label: Reliability factor, default: 1, min: 0, max: 1}
    steps:
      L:
        label: Life in travel
        formula: a1 * (C / P)^(10/3) * 100 km
        unit: km

  ball-life:
    title: Rating life of a ball guide
    inputs:
      C: {label: Dynamic load rating, unit: N, min: 0}
      P: {label: Equivalent load, unit: N, min: 0.001}
      a1: {label: Reliability factor, default: 1, min: 0, max: 1}
      # Ball guides are rated for 50 km by most makers and for 100 km by some.
      L_ref: {label: Travel on which the rating is based, unit: km, default: 50, min: 1}
    steps:
      L:
        label: Life in travel
        formula: a1 * (C / P)^3 * L_ref
        unit: km

  life-hours:
    title: Life in hours at a constant stroke
    inputs:
      L: {label: Life in travel, unit: km, min: 0}
      H: {label: Stroke, unit: mm, min: 0.001}
      n: {label: Double strokes per minute, unit: 1/min, min: 0.001}
    steps:
      L_h:
        label: Life in hours
        formula: L / (2 * H * n)
        shorthand: 8333 * L / (H * n)
        unit: h

  life-hours-speed:
    title: Life in hours at a mean speed
    inputs:
      L: {label: Life in travel, unit: km, min: 0}
      v_m: {label: Mean travel speed, unit: m/min, min: 0.001}
    steps:
      L_h:
        label: Life in hours
        formula: L / v_m
        shorthand: 1000 * L / (60 * v_m)
        unit: h

  static-safety:
    title: Static safety
    inputs:
      C0: {label: Static load rating, unit: N, min: 0}
      P0: {label: Equivalent static load, unit: N, min: 0.001}
      S_min: {label: Required static safety factor, default: 1, min: 1}
    steps:
      S0:
        label: Static safety factor
        formula: C0 / P0
        digits: 3
        round: down
    verdicts:
      - {require: S0 >= S_min, label: The static safety is sufficient}

  roller-spectrum:
    title: Equivalent load of a spectrum, for rollers
    inputs:
      P_i: {label: Load in each phase, unit: N, many: true, min: 0}
      q_i: {label: Share of the travel in each phase, unit: "%", many: true, min: 0, max: 100}
    steps:
      P:
        label: Equivalent load
        formula: sum(P_i^(10/3) * q_i)^(3/10)
        unit: N
    verdicts:
      - {require: sum(q_i) == 100 %, label: The shares cover the whole cycle}

  ball-spectrum:
    title: Equivalent load of a spectrum, for balls
    inputs:
      P_i: {label: Load in each phase, unit: N, many: true, min: 0}
      q_i: {label: Share of the travel in each phase, unit: "%", many: true, min: 0, max: 100}
    steps:
      P:
        label: Equivalent load
        formula: sum(P_i^3 * q_i)^(1/3)
        unit: N
    verdicts:
      - {require: sum(q_i) == 100 %, label: The shares cover the whole cycle}
