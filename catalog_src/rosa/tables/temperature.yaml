title: Temperature factor
id: {hidden: true}
view: {transpose: true}
columns:
  T: {label: Temperature, unit: °C}
  f: {label: Temperature factor, symbol: f_T}
rows:
  T80: {T: 80, f: 1.00}
  T120: {T: 120, f: 0.90}
  T250: {T: 250, f: 0.75}
  T300: {T: 300, f: 0.60}
