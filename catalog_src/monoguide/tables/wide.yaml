title: Wide carriages LC and LL
id: {label: Carriage}
designation: "MG {size} {type}"
datasheets: rows
sheet: sheet-wide
figure: wide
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
  L3: {unit: mm}
  N: {unit: mm}
  S: {unit: mm, note: undrawn}
  S1: {ref: threads}
  G: {unit: mm, note: undrawn}
  G1: {unit: mm, note: undrawn}
  M: {unit: mm, formula: "row(ports, size=size).M", note: undrawn}
  Q: {unit: mm, note: undrawn}
  K: {unit: mm}
notes:
  undrawn: Not drawn, because the values do not tell for certain where it is measured. See the maker's drawing.
groups:
  25:
    shared: {size: 25, H: 36, A: 70, A1: 23.5, B: 29.5, L2: 45, L3: 40, N: 57, S: 11, S1: M8, G: 9, G1: 6.5, Q: 5.5}
    rows:
      MG 25 LC: {type: LC, K: 14}
      MG 25 LL: {type: LL, K: 23.7}
  35:
    shared: {size: 35, H: 48, A: 100, A1: 33, B: 41, L2: 62, L3: 52, N: 82, S: 15, S1: M10, G: 12, G1: 10, Q: 7.9}
    rows:
      MG 35 LC: {type: LC, K: 15.5}
      MG 35 LL: {type: LL, K: 27}
  45:
    shared: {size: 45, H: 60, A: 120, A1: 37.5, B: 50, L2: 80, L3: 60, N: 100, S: 18, S1: M12, G: 15, G1: 12, Q: 8}
    rows:
      MG 45 LC: {type: LC, K: 17.6}
      MG 45 LL: {type: LL, K: 33.9}
  55:
    shared: {size: 55, H: 70, A: 140, A1: 43.5, B: 57, L2: 95, L3: 70, N: 116, S: 20, S1: M14, G: 18, G1: 13.5, Q: 9}
    rows:
      MG 55 LC: {type: LC, K: 21.5}
      MG 55 LL: {type: LL, K: 42.5}
