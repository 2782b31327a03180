title: Hardness factor
id: {hidden: true}
view: {transpose: true}
columns:
  HRC: {label: Raceway hardness}
  f: {label: Hardness factor, symbol: f_H}
rows:
  HRC20: {HRC: 20, f: 0.10}
  HRC30: {HRC: 30, f: 0.25}
  HRC40: {HRC: 40, f: 0.34}
  HRC45: {HRC: 45, f: 0.42}
  HRC50: {HRC: 50, f: 0.53}
  HRC55: {HRC: 55, f: 0.78}
  HRC57: {HRC: 57, f: 0.90}
  HRC58: {HRC: 58, f: 1.00}
