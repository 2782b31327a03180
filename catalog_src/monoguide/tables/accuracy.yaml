title: Accuracy classes
id: {label: Accuracy class}
designation: "Q{grade}"
columns:
  grade: {hidden: true}
  H_tol: {symbol: H, unit: µm, under: &nominal Deviation from the nominal size}
  t_H: {unit: µm, formula: H_tol.max, hidden: true}
  A1_tol: {symbol: A1, unit: µm, under: *nominal}
  H_diff: {symbol: Delta_H, unit: µm, under: &between Difference between carriages on one rail}
  A1_diff: {symbol: Delta_A1, unit: µm, under: *between}
notes:
  place: Measured at the middle of the carriage, always at the same place on the rail.
  doubt: As printed, but no finer than in class Q3. Have the maker confirm it.
rows:
  Q0: {grade: 0, H_tol: ±5, A1_tol: ±5, H_diff: 3, A1_diff: 3}
  Q1: {grade: 1, H_tol: ±10, A1_tol: ±7, H_diff: 5, A1_diff: 5}
  Q2: {grade: 2, H_tol: ±20, A1_tol: {value: ±20, note: doubt}, H_diff: 7, A1_diff: 7}
  Q3: {grade: 3, H_tol: ±30, A1_tol: ±20, H_diff: 15, A1_diff: 15}
