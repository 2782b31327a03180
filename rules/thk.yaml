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
