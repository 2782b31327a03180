title: Helical gear units R
id: {label: Type}
notes:
  input: At an input speed of 1400 1/min.
  radial: Acting on the middle of the shaft end.
columns:
  i: {label: Ratio}
  n_2: {label: Output speed, unit: 1/min, formula: 1400 rpm / i, decimals: 0, note: input}
  M_max: {label: Output torque, symbol: M_2max, unit: Nm, under: Permissible}
  P_max: {label: Input power, symbol: P_1max, unit: kW, under: Permissible, formula: 2 * pi * M_max * 1400 rpm / (i * eta), decimals: 2}
  F_R: {label: Radial load, unit: N, under: Permissible, note: radial}
  eta: {label: Efficiency, unit: "%"}
  m: {label: Mass, unit: kg}
  D: {unit: mm, under: Shaft}
  E: {unit: mm, under: Shaft}
  H: {unit: mm, under: Feet}
  A: {unit: mm, under: Feet}
  B: {unit: mm, under: Feet}
  L: {unit: mm, under: Housing}
  W: {unit: mm, under: Housing}
  HG: {unit: mm, under: Housing}
groups:
  R37:
    shared: {m: 10, D: 25, E: 50, H: 90, A: 110, B: 130, L: 201, W: 145, HG: 151}
    rows:
      R37-5.06: {i: 5.06, M_max: 135, F_R: 2590, eta: 96}
      R37-10.11: {i: 10.11, M_max: 170, F_R: 3320, eta: 96}
      R37-19.31: {i: 19.31, M_max: 200, F_R: 4120, eta: 96}
      R37-28.32: {i: 28.32, M_max: 200, F_R: 4940, eta: 94}
      R37-48.08: {i: 48.08, M_max: 200, F_R: 4940, eta: 94}
  R57:
    shared: {m: 20, D: 35, E: 70, H: 115, A: 135, B: 165, L: 257, W: 190, HG: 187}
    rows:
      R57-5.05: {i: 5.05, M_max: 305, F_R: 3810, eta: 96}
      R57-10.79: {i: 10.79, M_max: 390, F_R: 4330, eta: 96}
      R57-19.89: {i: 19.89, M_max: 450, F_R: 4780, eta: 96}
      R57-30.18: {i: 30.18, M_max: 450, F_R: 5040, eta: 94}
      R57-48.23: {i: 48.23, M_max: 450, F_R: 6250, eta: 94}
  R77:
    shared: {m: 34, D: 40, E: 80, H: 140, A: 170, B: 205, L: 300, W: 230, HG: 228}
    rows:
      R77-5.31: {i: 5.31, M_max: 510, F_R: 3990, eta: 96}
      R77-10.88: {i: 10.88, M_max: 660, F_R: 4490, eta: 96}
      R77-18.8: {i: 18.8, M_max: 780, F_R: 7980, eta: 96}
      R77-29: {i: 29, M_max: 820, F_R: 9920, eta: 94}
      R77-52.07: {i: 52.07, M_max: 820, F_R: 9920, eta: 94}
