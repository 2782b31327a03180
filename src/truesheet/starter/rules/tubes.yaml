# Rules say what must be true of the tables. `truesheet check` tries them on every row.
rules:
  # `expect` computes what a cell should be. Units are converted for you; `let` names a part of the formula.
  tube-mass:
    title: The mass per metre is the area of the section times the density
    tables: [tubes]
    let:
      area: pi * t * (D - t)
    expect: mass = area * grade.rho

  # `require` is a condition that each row must meet.
  wall-limit:
    title: The wall is at most a fifth of the outside diameter
    tables: [tubes]
    require: t <= D / 5

  # `series` compares the rows with each other, so it needs no formula. Other shapes are linear and decreasing.
  strength-series:
    title: A grade that breaks later also yields later
    tables: [grades]
    series: {column: R_e, over: R_m.min, shape: increasing}

# A calculation is printed just as it is computed. You can also run it:
#   truesheet calc tension tube="RT 40x4" F=60
calculations:
  tension:
    title: Tube under tension
    inputs:
      tube: {label: Tube, ref: tubes}
      F: {label: Tensile force, unit: kN, min: 0.1}
      S_min: {label: Required safety, default: 1.5}
    steps:
      A:
        label: Area of the section
        formula: pi * tube.t * (tube.D - tube.t)
        unit: mm^2
        digits: 3
      sigma:
        label: Tensile stress
        formula: F / A
        shorthand: 1000 * F / A   # With plain numbers in the units above. It is checked against the formula.
        unit: N/mm^2
        digits: 3
      S:
        label: Safety against yielding
        formula: tube.grade.R_e / sigma
        decimals: 1
        round: down
    verdicts:
      - {require: S >= S_min, label: The tube is strong enough}
