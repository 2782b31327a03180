title: Heat
id: {hidden: true}
columns:
  band: {label: Band, unit: °C}
  T: {label: Temperature, unit: °C}
  f: {label: Factor}
rows:
  cool: {band: "> 0 <= 200", T: 200, f: 1.00}
  warm: {band: "> 200 <= 300", T: 300, f: 0.90}
  hot: {band: "> 300 <= 400", T: 400, f: 0.75}
