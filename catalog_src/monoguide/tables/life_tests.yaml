title: Life tests to DIN 631
id: {label: Sizes}
columns:
  ratio: {label: "Load ratio {math}`C / P`"}
  v: {label: Travel speed, unit: m/min}
  a: {label: Acceleration, unit: m/s^2}
  H: {label: Stroke, unit: mm}
  oil: {label: Oil, ref: oils, note: thick}
  L: {label: Rating life, unit: km}
  run: {label: Run without damage, symbol: L_test, unit: km, optional: true}
notes:
  thick: As reported, though a thinner oil is prescribed for this speed.
groups:
  rig:
    shared: {v: 120, a: 10, H: 2000, oil: ISO VG 220}
    rows:
      MG 35: {ratio: 3, L: 3893, run: 4260..4870}
      MG 25/45/55: {ratio: 2, L: 1008}
