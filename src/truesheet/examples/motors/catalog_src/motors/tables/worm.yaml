title: Worm gear units S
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
  S50:
    shared: {m: 3.5, D: 25, E: 50, H: 60, A: 70, B: 80, L: 120, W: 92, HG: 144}
    rows:
      S50-7.5: {i: 7.5, M_max: 71, F_R: 1805, eta: 88}
      S50-15: {i: 15, M_max: 74, F_R: 2274, eta: 82}
      S50-30: {i: 30, M_max: 84, F_R: 2865, eta: 72}
      S50-60: {i: 60, M_max: 72, F_R: 3610, eta: 59}
  S63:
    shared: {m: 6.2, D: 25, E: 50, H: 72, A: 85, B: 100, L: 144, W: 112, HG: 174}
    rows:
      S63-7.5: {i: 7.5, M_max: 128, F_R: 2359, eta: 88}
      S63-15: {i: 15, M_max: 140, F_R: 2973, eta: 83}
      S63-30: {i: 30, M_max: 160, F_R: 3745, eta: 75}
      S63-60: {i: 60, M_max: 135, F_R: 4719, eta: 62}
  S75:
    shared: {m: 9, D: 28, E: 60, H: 86, A: 90, B: 120, L: 172, W: 120, HG: 205}
    rows:
      S75-7.5: {i: 7.5, M_max: 185, F_R: 2785, eta: 89}
      S75-15: {i: 15, M_max: 200, F_R: 3509, eta: 85}
      S75-30: {i: 30, M_max: 230, F_R: 4421, eta: 76}
      S75-60: {i: 60, M_max: 200, F_R: 5569, eta: 65}
