# Sizing of screw drives. No method here reads a table, so any catalog can list this file.
# The mean load at a constant speed is `ball-spectrum` in guides.yaml.

calculations:
  screw-speed:
    title: Travel speed
    inputs:
      n: {label: Screw speed, unit: 1/min, min: 0}
      p: {label: Lead, unit: mm, min: 0.001}
      # What nut and bearings allow, however short the screw. The default is that of Movitec's tables.
      n_top: &top {label: Highest speed of the screw drive, symbol: n_G, unit: 1/min, default: 3000, min: 1}
    steps:
      v:
        label: Travel speed
        formula: n * p
        shorthand: n * p / 1000
        unit: m/min
    verdicts:
      - &speed {require: n <= n_top, label: The screw drive allows the speed}

  critical-speed:
    title: Permissible screw speed
    inputs:
      # Catalogs print this constant as a pure number beside 10^6. In km/min it has the same digits.
      K_D: {label: Speed constant of the bearing arrangement, unit: km/min, min: 1}
      d2: {label: Root diameter, unit: mm, min: 0.001}
      l_a: {label: Longest distance between supports, unit: mm, min: 0.001}
      S_n: {label: Safety factor on speed, min: 0.01, max: 0.8}
      n_top: *top
    steps:
      n_k:
        label: Critical speed with its safety factor
        formula: K_D * d2 / l_a^2 * S_n
        shorthand: K_D * 10^6 * d2 / l_a^2 * S_n
        unit: 1/min
        round: down
      n_max:
        label: Permissible screw speed
        formula: min(n_k, n_top)
        unit: 1/min
        round: down

  screw-buckling:
    title: Permissible buckling load
    inputs:
      # Printed as a pure number beside 10^3. In kN/mm² it has the same digits.
      K_K: {label: Buckling constant of the bearing arrangement, unit: kN/mm^2, min: 1}
      S_K: {label: Safety factor against buckling, min: 2}
      d2: {label: Root diameter, unit: mm, min: 0.001}
      l_F: {label: Length of screw under compression, unit: mm, min: 0.001}
    steps:
      F_K:
        label: Permissible buckling load
        formula: K_K / S_K * (d2^4 / l_F^2)
        shorthand: K_K / S_K * (d2^4 / l_F^2) * 10^3
        unit: N
        round: down

  screw-static-load:
    title: Permissible static load of a screw
    inputs:
      C0: {label: Static load rating, unit: N, min: 0}
      f_s: {label: Static safety factor, min: 1}
    steps:
      F_max:
        label: Permissible axial load
        formula: C0 / f_s
        unit: N
        round: down

  screw-spectrum:
    title: Mean speed and mean load of a duty cycle
    inputs:
      F_i: {label: Load in each phase, unit: N, many: true, min: 0}
      n_i: {label: Screw speed in each phase, unit: 1/min, many: true, min: 0}
      q_i: {label: Share of the time in each phase, unit: "%", many: true, min: 0, max: 100}
      n_top: *top
    steps:
      n_m:
        label: Mean screw speed
        formula: sum(n_i * q_i)
        unit: 1/min
      F_m:
        label: Mean axial load
        formula: sum(F_i^3 * (n_i / n_m) * q_i)^(1/3)
        unit: N
    verdicts:
      - {require: sum(q_i) == 100 %, label: The shares cover the whole cycle}
      - {<<: *speed, require: max(n_i) <= n_top}

  screw-life:
    title: Rating life of a ball or roller screw
    inputs:
      C: {label: Dynamic load rating, unit: N, min: 0}
      F_m: {label: Mean axial load, unit: N, min: 0.001}
      n_m: {label: Mean screw speed, unit: 1/min, min: 0.001}
    steps:
      L10:
        label: Life in revolutions
        formula: (C / F_m)^3 * 10^6
        digits: 3
      L_h:
        label: Life in hours
        formula: L10 / n_m
        shorthand: L10 / (60 * n_m)
        unit: h

  screw-duty-life:
    title: Life of a screw under a duty cycle
    inputs:
      C: {label: Dynamic load rating, unit: N, min: 0}
      F_i: {label: Load in each phase, unit: N, many: true, min: 0}
      n_i: {label: Screw speed in each phase, unit: 1/min, many: true, min: 0}
      q_i: {label: Share of the time in each phase, unit: "%", many: true, min: 0, max: 100}
      n_top: *top
    steps:
      duty: {calculation: screw-spectrum, given: {F_i: F_i, n_i: n_i, q_i: q_i, n_top: n_top}}
      life: {calculation: screw-life, given: {C: C, F_m: duty.F_m, n_m: duty.n_m}}

  screw-efficiency:
    title: Efficiency of a ball or roller screw
    inputs:
      p: {label: Lead, unit: mm, min: 0.001}
      d0: {label: Nominal diameter, unit: mm, min: 0.001}
      rho: {label: Friction angle, unit: °, min: 0.3, max: 10}
    steps:
      alpha:
        label: Lead angle
        formula: atan(p / (pi * d0))
        unit: °
        digits: 3
      eta:
        label: Efficiency from torque to thrust
        formula: tan(alpha) / tan(alpha + rho)
        digits: 3
      eta_back:
        label: Efficiency from thrust to torque
        symbol: eta_e
        formula: tan(alpha - rho) / tan(alpha)
        digits: 3
    verdicts:
      - {require: alpha > rho, label: A thrust can turn the screw, severity: warning}

  drive-torque:
    title: Drive torque
    inputs:
      F_a: {label: Axial load, unit: N, min: 0}
      p: {label: Lead, unit: mm, min: 0.001}
      eta: {label: Efficiency from torque to thrust, min: 0.01, max: 1}
    steps:
      M_a:
        label: Drive torque
        formula: F_a * p / (2 * pi * eta)
        shorthand: F_a * p / (2000 * pi * eta)
        unit: Nm
        digits: 3

  output-torque:
    title: Output torque
    inputs:
      F_a: {label: Axial load, unit: N, min: 0}
      p: {label: Lead, unit: mm, min: 0.001}
      eta_back: {label: Efficiency from thrust to torque, symbol: eta_e, min: 0, max: 1}
    steps:
      M_e:
        label: Output torque
        formula: F_a * p * eta_back / (2 * pi)
        shorthand: F_a * p * eta_back / (2000 * pi)
        unit: Nm
        digits: 3

  drive-power:
    title: Drive power
    inputs:
      M_a: {label: Drive torque, unit: Nm, min: 0}
      n: {label: Screw speed, unit: 1/min, min: 0}
      r: {label: Power reserve, unit: "%", default: 20, min: 0}
    steps:
      P:
        label: Drive power
        formula: 2 * pi * M_a * n
        shorthand: M_a * n / 9550
        unit: kW
        digits: 3
      P_select:
        label: Motor power to select
        symbol: P_M
        formula: (1 + r) * P
        unit: kW
        digits: 3
        round: up

  screw-motor:
    title: Torque and power of the motor
    inputs:
      F_a: {label: Axial load, unit: N, min: 0}
      p: {label: Lead, unit: mm, min: 0.001}
      eta: {label: Efficiency from torque to thrust, min: 0.01, max: 1}
      n: {label: Screw speed, unit: 1/min, min: 0}
      n_top: *top
    steps:
      torque: {calculation: drive-torque, given: {F_a: F_a, p: p, eta: eta}}
      power: {calculation: drive-power, given: {M_a: torque.M_a, n: n}}
    verdicts:
      - *speed
