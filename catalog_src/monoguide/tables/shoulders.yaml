title: Shoulders and their parallelism
id: {label: Size}
designation: "{size}"
figure: shoulder
columns:
  size: {hidden: true}
  s: {label: Shoulder height, unit: mm}
  R1: {unit: mm, under: &radii Corner radii}
  R2: {unit: mm, under: *radii}
  dA_P2: {label: P2, symbol: Delta_A, unit: mm, under: &parallel Parallelism by preload class}
  dA_P3: {label: P3, symbol: Delta_A, unit: mm, under: *parallel}
rows:
  25: {size: 25, s: 5, R1: 0.8, R2: 0.8, dA_P2: 0.008, dA_P3: 0.005}
  35: {size: 35, s: 6, R1: 0.8, R2: 0.8, dA_P2: 0.012, dA_P3: 0.008}
  45: {size: 45, s: 8, R1: 0.8, R2: 0.8, dA_P2: 0.014, dA_P3: 0.009}
  55: {size: 55, s: 10, R1: 1.2, R2: 1.0, dA_P2: 0.017, dA_P3: 0.011}
