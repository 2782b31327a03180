title: Round steel chains
id: {label: Chain}
designation: "G{grade}-{d:02}"
datasheets: rows
sheet: sheet
slugs: {G8-06: smallest}
notes: {stock: From stock., new: Measured when new.}
columns:
  grade: {hidden: true}
  d: {label: Wire, unit: mm, under: [Dimensions, Link], deviation: ±0.2}
  t: {label: {text: Pitch, context: chain}, unit: mm, under: [Dimensions, Link], note: new}
  F: {label: Working load, symbol: F_max, unit: kN}
  mass: {label: Mass, unit: kg/m}
  F_2: {label: Two legs, unit: kN, formula: F * sqrt(2), decimals: 1, round: down}
  per_m: {label: Links per metre, formula: 1 m / t, digits: 3}
  size: {label: Size, template: "{d} × {t}"}
  hook: {label: Hook, ref: hooks}
  others: {label: Also fits, ref: hooks, many: true, optional: true}
groups:
  G8:
    label: Grade 8
    shared: &first {grade: 8, hook: "020"}
    rows:
      G8-06: {d: 6, t: 18, F: 11.3, mass: 0.80, others: [12E3, "no"]}
      G8-08: {d: 8, t: 24, F: 20.1, mass: {value: 1.41, note: stock}}
      G8-10: {d: 10, t: 30, F: 31.4, mass: 2.20, hook: 12E3}
  G10:
    shared: {<<: *first, grade: 10}
    rows:
      G10-06: {d: 6, t: 18, F: 14.1, mass: 0.80}
      G10-08: {d: 8, t: 24, F: 25.0, mass: 1.41}
