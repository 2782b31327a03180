title: Reliability factor
id: {hidden: true}
designation: "R{R}"
view: {transpose: true}
columns:
  R: {label: Reliability, unit: "%"}
  a1: {label: Reliability factor}
  # A reliability between two rows gets the factor of the higher one.
  covers: {symbol: R, unit: "%", hidden: true}
rows:
  R90: {R: 90, a1: 1.00, covers: ≤ 90}
  R95: {R: 95, a1: 0.62, covers: "> 90 ≤ 95"}
  R96: {R: 96, a1: 0.53, covers: "> 95 ≤ 96"}
  R97: {R: 97, a1: 0.44, covers: "> 96 ≤ 97"}
  R98: {R: 98, a1: 0.33, covers: "> 97 ≤ 98"}
  R99: {R: 99, a1: 0.21, covers: "> 98 ≤ 99"}
