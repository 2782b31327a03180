rules:
  head:
    title: Within a size, the head grows with the square of the impeller
    tables: [pumps]
    let:
      smallest: row(pumps, group=group, D=min(rows(pumps, group=group).D))
    expect: H = smallest.H * (D / smallest.D)^2

  mass:
    title: A larger impeller is heavier
    tables: [pumps]
    series: {column: m, over: D, shape: increasing}

  margin-bands:
    title: Each power falls into exactly one band
    tables: [margins]
    series: {column: P, shape: contiguous}

calculations:
  motor:
    title: Power of the motor
    inputs:
      pump: {label: Pump, ref: pumps}
      rho: {label: Density, unit: kg/m^3, min: 1}
      nu: {label: Viscosity, unit: mm^2/s, min: 1, max: 200}
      P_M: {label: Rated power, unit: kW, min: 0}
    steps:
      Q: {label: Flow, formula: pump.Q, unit: m^3/h}
      H: {label: Head, formula: pump.H, unit: m}
      eta: {label: Efficiency, formula: pump.eta}
      f_nu: {label: Factor for the viscosity, formula: "interpolate(nu, viscosity.nu, viscosity.f)", decimals: 2}
      P:
        label: Power
        formula: rho * 9.81 m/s^2 * Q * H / (f_nu * eta)
        shorthand: rho * Q * H / (367000 * f_nu * eta)
        unit: kW
        digits: 3
      f_M: {label: Margin of the motor, formula: "row(margins, P=P).f"}
    verdicts:
      - {require: P_M >= f_M * P, label: The motor is strong enough}

  cycle:
    title: Changing loads
    inputs:
      P_i: {label: Power in each phase, unit: kW, many: true}
      q_i: {label: Share of the time, unit: "%", many: true}
      n: {label: Speed, unit: 1/min, min: 1}
    steps:
      P_eff: {label: Effective power, formula: sqrt(sum(P_i^2 * q_i)), unit: kW, digits: 3}
      P_B: {label: Power for the bearings, formula: sum(abs(P_i)^(10/3) * q_i)^(3/10), unit: kW, digits: 3}
      M:
        label: Torque
        formula: P_eff / (2 * pi * n)
        shorthand: 9550 * P_eff / n
        unit: N·m
        digits: 3
      M_A: {label: Starting torque, formula: 2 * M if n > 1500 rpm else 1.5 * M, unit: N·m, digits: 3}

  curve:
    title: Pump curves
    inputs:
      pump: {label: Pump, ref: pumps}
      Q: {label: Flow, unit: m^3/h, min: 0}
    steps:
      H: {label: Head, formula: pump.H * (1.25 - 0.25 * (Q / pump.Q)^2), unit: m}
