# Movitec's own methods, and the shared ones of guides.yaml with Movitec's factors put in.

calculations:
  movitec-mass:
    title: Mass of a linear table
    inputs:
      size: {label: Size, symbol: TV, ref: sizes}
      s: {label: Stroke, unit: mm, min: 0}
      k: {label: Factor of the size, default: size.k}
      a: {label: Mass per stroke, unit: kg/mm, default: size.a}
      b: {label: Basic mass, unit: kg, default: size.b}
      m_c: {label: Mass of the carriage, unit: kg, default: size.m_c}
    steps:
      m_t:
        label: Mass of the complete table
        formula: k * (a * s + b)
        unit: kg
        decimals: 1
      m_b:
        label: Mass of the base
        formula: m_t - m_c
        unit: kg
        decimals: 1
    verdicts:
      - {require: size.s_min <= s <= size.s_max, label: The stroke is within the range of the size, severity: warning}

  movitec-nut-preload:
    title: Preload of a nut
    inputs:
      C0: {label: Static load rating, unit: N, min: 0}
      x: {label: Share of the static load rating, unit: "%", default: 'general["TV"].preload', min: 0, max: 100}
    steps:
      F_pre:
        label: Preload force
        symbol: F_V
        formula: x * C0
        unit: N
        digits: 3

  movitec-plastic-nut:
    title: Permissible load of a POM-C nut
    inputs:
      d0: {label: Nominal diameter, unit: mm, min: 0.001}
      p: {label: Lead, unit: mm, min: 0.001}
      C0: {label: Static load rating, unit: N, min: 0}
      v_s: {label: Travel speed, unit: mm/s, min: 0}
    steps:
      n:
        label: Screw speed
        formula: v_s / p
        shorthand: 60 * v_s / p
        unit: 1/min
      v_u:
        label: Circumferential speed
        formula: pi * d0 * n
        shorthand: pi * d0 * n / 1000
        unit: m/min
        digits: 3
      f_L:
        label: Load factor of the nut
        formula: interpolate(max(v_u, min(nut_factors.v_u)), nut_factors.v_u, nut_factors.f_L)
        digits: 3
      F_max:
        label: Permissible axial load
        formula: C0 * f_L
        unit: N
        digits: 3
        round: down

  # This and the two lives in travel name the effective rating as such, so that no symbol has two values in an example.
  movitec-safety-factor:
    title: Static safety
    inputs:
      C_eff: &effective {label: Effective load rating, unit: N, min: 0}
      F0: {label: Highest load, unit: N, min: 0.001}
      S_min: {label: Required static safety factor, default: 1, min: 1}
    steps:
      S0:
        label: Static safety factor
        formula: C_eff / F0
        digits: 3
        round: down
    verdicts:
      - {require: S0 >= S_min, label: The static safety is sufficient}

  movitec-static-safety:
    title: Static safety of the guides
    inputs:
      C0: {label: Static load rating, unit: N, min: 0}
      F0: {label: Highest load, unit: N, min: 0.001}
      S_min: {label: Required static safety factor, default: 1, min: 1}
      f_H: &hardness {label: Hardness factor, default: 'guide_factors["hardness"].f', min: 0, max: 1}
      f_T: &temperature {label: Temperature factor, default: 'guide_factors["temperature"].f', min: 0, max: 1}
      f_K: &contact {label: Contact factor, default: 'guide_factors["contact"].f', min: 0, max: 1}
    steps:
      rating: {calculation: effective-rating, given: {C: C0, f_H: f_H, f_T: f_T, f_K: f_K}}
      safety: {calculation: movitec-safety-factor, given: {C_eff: rating.C_eff, F0: F0, S_min: S_min}}

  # The maker writes each guide formula twice, for a force and for a moment. This turns the second into the first.
  movitec-moment-load:
    title: A moment as an equivalent load
    inputs:
      M: {label: Acting moment, unit: Nm, min: 0}
      M_C: {label: Moment rating about the same axis, unit: Nm, min: 0.001}
      C: {label: Load rating, unit: N, min: 0}
    steps:
      F:
        label: Equivalent load
        formula: C * (M / M_C)
        unit: N

  movitec-ball-travel:
    title: Rating life of a ball guide
    inputs: &travel
      C_eff: *effective
      P: {label: Equivalent load, unit: N, min: 0.001}
      L_ref: {label: Travel on which the rating is based, unit: km, default: 'general["TV"].L_ref', min: 1}
    steps:
      L: {label: Life in travel, formula: (C_eff / P)^3 * L_ref, unit: km}

  movitec-roller-travel:
    title: Rating life of a roller guide
    inputs: *travel
    steps:
      L: {label: Life in travel, formula: (C_eff / P)^(10/3) * L_ref, unit: km}

  movitec-ball-life:
    title: Life of ball guides
    inputs: &duty
      C: {label: Dynamic load rating, unit: N, min: 0}
      F: {label: Mean load, unit: N, min: 0.001}
      f_W: {label: Service factor, min: min(service_factors.f_W.min)}
      f_H: *hardness
      f_T: *temperature
      f_K: *contact
    steps:
      rating: &rating {calculation: effective-rating, given: {C: C, f_H: f_H, f_T: f_T, f_K: f_K}}
      load: &load {calculation: service-load, given: {F: F, f_W: f_W}}
      life: {calculation: movitec-ball-travel, given: {C_eff: rating.C_eff, P: load.P}}
    verdicts: &permissible
      - {require: F <= C, label: The load is permissible}

  movitec-roller-life:
    title: Life of roller guides
    inputs: *duty
    steps:
      rating: *rating
      load: *load
      life: {calculation: movitec-roller-travel, given: {C_eff: rating.C_eff, P: load.P}}
    verdicts: *permissible
