units: {kp: 9.80665 N}

rules:
  working-load:
    title: A quarter of the breaking force of two sections
    tables: [chains]
    let: {area: pi / 4 * d^2}
    expect: F = 2 * area * grade * 100 N/mm^2 / 4
  pitch:
    title: Three wires to a pitch
    tables: [chains]
    expect: t = 3 * d
    tolerance: [1 %, 0.1 mm, 1 digit]
  light:
    title: A metre can be carried
    tables: [chains]
    where: grade == 8
    require: mass <= 2 kg/m
    severity: warning
  mass-series:
    title: Mass grows with the section
    tables: [chains]
    series: {column: mass, over: d^2, shape: linear}
  straight:
    title: Mass grows with the wire
    tables: [chains]
    series: {column: mass, over: d, shape: linear}
  stronger:
    title: Thicker is stronger
    tables: [chains]
    series: {column: F, over: d, shape: increasing}
  weaker:
    title: Hotter is weaker
    tables: [heat]
    series: {column: f, over: T, shape: decreasing}
  bands:
    title: One band for each temperature
    tables: [heat]
    series: {column: band, shape: contiguous}

calculations:
  lift:
    title: Lifting
    inputs:
      chain: {label: Chain, ref: chains}
      m: {label: Mass, symbol: m_L, unit: kg, min: 1, max: 9000}
      n: {label: Legs, default: 2}
      beta: {label: Angle, unit: °, default: 0}
    steps:
      F:
        label: Force in a leg
        symbol: F_L
        formula: m * 9.81 [m/s^2] / (n * cos(beta))
        shorthand: 0.00981 * m / (n * cos(beta))
        unit: kN
        decimals: 2
        round: up
    verdicts:
      - {require: F <= chain.F, label: The chain holds, severity: error}
      - n >= 1

  language:
    title: Each function and operator
    inputs:
      loads: {label: Loads, unit: kg, many: true}
      use: {label: Use, type: text, values: [indoor, outdoor], default: indoor}
    steps:
      peak: {calculation: lift, given: {chain: G8-06, m: max(loads)}}
      whole: {label: Whole, formula: "floor(100 / 3 * 3) + ceil(0.2) + round(2.5) + abs(-2^2)"}
      spread: {label: Spread, formula: sum(loads) - count(loads) * min(loads) + mean(loads), unit: kg, digits: 3}
      doubled: {label: Doubled, formula: 2 * loads, unit: t}
      roots: {label: Roots, formula: sqrt(16) + 1000^(1/3) + ln(1)}
      angles: {label: Angles, formula: sin(30 °) + cos(60 °) + tan(atan(2))}
      weight: {label: Weight, formula: "100 kp + sum([1 N, 2 N])", unit: N}
      speed: {label: Speed, formula: "30 [1/min] * 2 m", unit: m/s}
      between: {label: Between, formula: "interpolate(250 °C, heat.T, heat.f)"}
      banded: {label: Banded, formula: "row(heat, band=250 °C).f"}
      chosen: {label: Chosen, formula: "count(rows(chains, grade=10).F)"}
      followed: {label: Followed, formula: 'chains["G8-06"].hook.d', unit: mm}
      band: {label: Band, formula: 'cells["unequal"].L.max - cells["range"].L.min', unit: mm}
      logic:
        label: Logic
        formula: 1 if use != "outdoor" and (1 < 2 <= 2 or 1 > 2) and not has(cells["none"].L) and 3 mm in cells["range"].L else 0
