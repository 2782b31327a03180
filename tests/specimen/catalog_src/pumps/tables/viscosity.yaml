title: Factor for the viscosity
id: {hidden: true}
columns:
  nu: {label: Viscosity, unit: mm^2/s}
  f: {label: Factor, symbol: f_nu}
rows:
  1: {nu: 1, f: 1.00}
  20: {nu: 20, f: 0.97}
  50: {nu: 50, f: 0.92}
  100: {nu: 100, f: 0.86}
  200: {nu: 200, f: 0.78}
