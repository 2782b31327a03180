title: Narrow carriages SC and SL
id: {label: Carriage}
designation: "MG {size} {type}"
datasheets: rows
sheet: sheet-narrow
figure: narrow
columns:
  size: {hidden: true}
  type: {ref: types, hidden: true}
  rail: {ref: rails, formula: "row(rails, size=size)", hidden: true}
  carriage: {ref: carriages, formula: "row(carriages, size=size, length=type.length)", hidden: true}
  H: {unit: mm}
  A: {unit: mm}
  A1: {unit: mm}
  A2: {unit: mm, formula: rail.A2}
  B: {unit: mm}
  L: {unit: mm, formula: carriage.L}
  L1: {unit: mm, formula: carriage.L1}
  L2: {unit: mm}
  N: {unit: mm}
  S1: {ref: threads}
  G: {unit: mm, note: undrawn}
  M: {unit: mm, formula: "row(ports, size=size).M", note: undrawn}
  Q: {unit: mm, note: undrawn}
  K: {unit: mm}
notes:
  undrawn: Not drawn, because the values do not tell for certain where it is measured. See the maker's drawing.
groups:
  25:
    shared: {size: 25, H: 40, A: 48, A1: 12.5, B: 33.5, N: 35, S1: M6, G: 9, Q: 9.5}
    rows:
      MG 25 SC: {type: SC, L2: 35, K: 19}
      MG 25 SL: {type: SL, L2: 50, K: 21.2}
  35:
    shared: {size: 35, H: 55, A: 70, A1: 18, B: 48, N: 50, S1: M8, G: 12, Q: 14.9}
    rows:
      MG 35 SC: {type: SC, L2: 50, K: 21.5}
      MG 35 SL: {type: SL, L2: 72, K: 22}
  45:
    shared: {size: 45, H: 70, A: 86, A1: 20.5, B: 60, N: 60, S1: M10, G: 18, Q: 18}
    rows:
      MG 45 SC: {type: SC, L2: 60, K: 27.6}
      MG 45 SL: {type: SL, L2: 80, K: 33.9}
  55:
    shared: {size: 55, H: 80, A: 100, A1: 23.5, B: 67, N: 75, S1: M12, G: 19, Q: 19}
    rows:
      MG 55 SC: {type: SC, L2: 75, K: 31.5}
      MG 55 SL: {type: SL, L2: 95, K: 42.5}
