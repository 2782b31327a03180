# THK NR and NRS. The rules are inferred from the published figures; the deflection follows from Hertz's theory.

rules:
  thk-deflection-claim:
    title: The claimed gain in rigidity is that of a Hertzian point contact
    tables: [series]
    where: has(gain)
    expect: gain = 1 - (sin(alpha_ref) / sin(alpha))^(5/3)

  thk-lateral-factors:
    title: The lateral equivalent load is half the reverse radial one
    tables: [directions]
    where: id == "lateral"
    let:
      reverse: directions["reverse-radial"]
    require: X == reverse.X / 2 and Y == reverse.Y / 2

  thk-direction-order:
    title: The ratings fall from radial over reverse radial to lateral
    tables: [directions]
    where: id == "reverse-radial"
    let:
      lateral: directions["lateral"]
    require: 1 >= f >= lateral.f and 1 >= f0 >= lateral.f0

  thk-static-share:
    title: The static rating falls at least as much as the dynamic one
    tables: [directions]
    require: f0 <= f

calculations:
  thk-directions:
    title: Ratings of NR by direction
    inputs:
      C: {label: Dynamic load rating, unit: N, min: 0}
      C0: {label: Static load rating, unit: N, min: 0}
      f_L: {label: "Dynamic share, reverse radial", default: 'directions["reverse-radial"].f'}
      f_0L: {label: "Static share, reverse radial", default: 'directions["reverse-radial"].f0'}
      f_T: {label: "Dynamic share, lateral", default: 'directions["lateral"].f'}
      f_0T: {label: "Static share, lateral", default: 'directions["lateral"].f0'}
    steps:
      C_L: {label: "Dynamic, reverse radial", formula: f_L * C, unit: N, decimals: 0}
      C_0L: {label: "Static, reverse radial", formula: f_0L * C0, unit: N, decimals: 0}
      C_T: {label: "Dynamic, lateral", formula: f_T * C, unit: N, decimals: 0}
      C_0T: {label: "Static, lateral", formula: f_0T * C0, unit: N, decimals: 0}

  thk-equivalent-nr:
    title: Equivalent load of NR
    inputs:
      P_L: {label: Reverse radial load, unit: N, min: 0}
      P_T: &P_T {label: Lateral load, unit: N, min: 0}
      X_L: {label: &reverse "Factor, reverse radial", default: 'directions["reverse-radial"].X'}
      Y_L: {label: *reverse, default: 'directions["reverse-radial"].Y'}
      X_T: {label: &lateral "Factor, lateral", default: 'directions["lateral"].X'}
      Y_T: {label: *lateral, default: 'directions["lateral"].Y'}
    steps:
      P_EL: {label: "Equivalent load, reverse radial", formula: X_L * P_L + Y_L * P_T, unit: N}
      P_ET: {label: "Equivalent load, lateral", formula: X_T * P_L + Y_T * P_T, unit: N}

  thk-equivalent-nrs:
    title: Equivalent load of NRS
    inputs:
      P_R: {label: Radial or reverse radial load, unit: N, min: 0}
      P_T: *P_T
    steps:
      P_E: {label: Equivalent load, formula: P_R + P_T, unit: N}

  # A ball carries P / sin(alpha) and yields with the power 2/3 of that; the carriage sinks by that over sin(alpha).
  thk-deflection:
    title: Deflection saved by a radial contact
    inputs:
      alpha: {label: Contact angle of the other guide, unit: °, min: 1, max: 90}
    steps:
      reduction: {label: Deflection saved, symbol: r, formula: 1 - sin(alpha)^(5/3), unit: "%", digits: 3}

  # The excerpt lists no sizes, so the ratings are typed. The type brings its factors by direction and its design.
  thk-carriage:
    title: Selection of a carriage
    inputs:
      carriage: {label: Carriage, ref: models}
      C: {label: Dynamic load rating, unit: N, min: 1}
      C0: {label: Static load rating, unit: N, min: 1}
      P_R: {label: "Radial load, negative if it lifts", unit: N}
      P_T: {label: Lateral load, unit: N, default: 0}
      f_W: {label: Service factor, default: 1, min: 1}
      L_req: {label: Required life, unit: km, min: 0}
      S_min: {label: Required static safety factor, min: 1}
      designs: {label: Designs that suit the machine, ref: forms, many: true, default: [R, A, B]}
    steps:
      f_L: {label: "Dynamic share, reverse radial", formula: carriage.reverse.f}
      f_0L: {label: "Static share, reverse radial", formula: carriage.reverse.f0}
      f_T: {label: "Dynamic share, lateral", formula: carriage.lateral.f}
      f_0T: {label: "Static share, lateral", formula: carriage.lateral.f0}
      X_L: {label: *reverse, formula: carriage.reverse.X}
      Y_L: {label: *reverse, formula: carriage.reverse.Y}
      X_T: {label: *lateral, formula: carriage.lateral.X}
      Y_T: {label: *lateral, formula: carriage.lateral.Y}
      P_L: {label: Reverse radial load, formula: "max(-P_R, 0 N)", unit: N}
      P_EL: {label: "Equivalent load, reverse radial", formula: X_L * P_L + Y_L * abs(P_T), unit: N}
      P_ET: {label: "Equivalent load, lateral", formula: X_T * P_L + Y_T * abs(P_T), unit: N}
      P_E:
        label: Equivalent load against the listed dynamic rating
        formula: max(P_EL / f_L, P_ET / f_T) if P_R < 0 else P_R + P_ET / f_T
        unit: N
      P0:
        label: Equivalent load against the listed static rating
        formula: max(P_EL / f_0L, P_ET / f_0T) if P_R < 0 else P_R + P_ET / f_0T
        unit: N
      # The floor keeps the results of an unloaded carriage finite.
      life: {calculation: ball-life, given: {C: C, P: "max(f_W * P_E, 1 N)"}}
      safety: {calculation: static-safety, given: {C0: C0, P0: "max(P0, 1 N)", S_min: S_min}}
    verdicts:
      - {require: life.L >= L_req, label: The required life is reached}
      - {require: carriage.form in designs, label: The design suits the machine}
