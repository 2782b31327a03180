title: Bevel gear units K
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
  K47:
    shared: {m: 20, D: 30, E: 60, H: 112, A: 120, B: 130, L: 243, W: 145, HG: 185}
    rows:
      K47-10.56: {i: 10.56, M_max: 280, F_R: 3830, eta: 95}
      K47-19.58: {i: 19.58, M_max: 400, F_R: 4440, eta: 95}
      K47-31.3: {i: 31.3, M_max: 400, F_R: 5700, eta: 95}
      K47-56.83: {i: 56.83, M_max: 400, F_R: 5920, eta: 95}
  K67:
    shared: {m: 32, D: 40, E: 80, H: 140, A: 140, B: 120, L: 280, W: 170, HG: 228}
    rows:
      K67-10.63: {i: 10.63, M_max: 500, F_R: 11800, eta: 95}
      K67-19.3: {i: 19.3, M_max: 760, F_R: 10800, eta: 95}
      K67-30.22: {i: 30.22, M_max: 820, F_R: 10300, eta: 95}
      K67-57.28: {i: 57.28, M_max: 820, F_R: 10300, eta: 95}
  K87:
    shared: {m: 92, D: 60, E: 120, H: 212, A: 180, B: 180, L: 390, W: 230, HG: 340}
    rows:
      K87-11.17: {i: 11.17, M_max: 1500, F_R: 14900, eta: 95}
      K87-19.45: {i: 19.45, M_max: 2300, F_R: 14500, eta: 95}
      K87-31.39: {i: 31.39, M_max: 2700, F_R: 15700, eta: 95}
      K87-56.64: {i: 56.64, M_max: 2700, F_R: 22800, eta: 95}
