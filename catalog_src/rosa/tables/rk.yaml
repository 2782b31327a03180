title: Recirculating ball units RK and RKD
id: {label: Designation}
designation: "{series}{size} {L:03}"
datasheets: groups
sheet: sheet-rk
figure: rk
view: {columns: [L, load, n_g, g, c, Kt, D, A, B, F, J, C, e, f, V, M, L3, m, f1], transpose: true}
columns:
  series: {type: text, hidden: true}
  size: {hidden: true}
  # The balls are those of the GR cage of the same size.
  cage: {ref: gr_cages, hidden: true}
  L: {label: Length, unit: mm}
  load: {label: Permissible load, symbol: F_max, unit: N}
  n_g: {label: Hole pitches}
  g: {unit: mm, under: Dimensions}
  c: {unit: mm, under: Dimensions}
  Kt: {symbol: K_t, unit: mm, under: Dimensions}
  D: {unit: mm, under: Dimensions}
  A: {unit: mm, under: Dimensions}
  B: {unit: mm, under: Dimensions}
  F: {unit: mm, under: Dimensions}
  J: {unit: mm, under: Dimensions}
  C: {unit: mm, under: Dimensions}
  e: {type: text, under: Dimensions}
  f: {unit: mm, under: Dimensions}
  V: {unit: mm, under: Dimensions}
  M: {unit: mm, under: Dimensions}
  L3: {unit: mm, under: Dimensions}
  m: {unit: mm, under: Dimensions}
  f1: {unit: mm, under: Dimensions}
groups:
  RK3:
    shared: {size: 3, cage: GR3, g: 25, D: 3, A: 23.5, B: 8, F: 16.9, J: 14.7, C: 9, e: M4, f: 3.3, V: 6, M: 3.2,
             L3: 12.5, m: 11.5, f1: 1.5}
    rows:
      RK3 075: {series: RK, L: 75, n_g: 1, c: 25, Kt: 48, load: 425}
  RK6:
    shared: {size: 6, cage: GR6, g: 50, D: 6, A: 40, B: 15, F: 29, J: 25.7, C: 15, e: M6, f: 5.2, V: 9.5, M: 5.2,
             L3: 25, m: 19.7, f1: 2}
    rows:
      RK6 100: {series: RK, L: 100, n_g: 1, c: 25, Kt: 60, load: 715}
      RKD6 100: {series: RKD, L: 100, n_g: 1, c: 25, Kt: 60, load: 650}
      RK6 150: {series: RK, L: 150, n_g: 2, c: 25, Kt: 102, load: 1170}
      RKD6 150: {series: RKD, L: 150, n_g: 2, c: 25, Kt: 102, load: 1100}
  RK9:
    shared: {size: 9, cage: GR9, g: 100, D: 9, A: 61, B: 22, F: 45.2, J: 38.7, C: 26, e: M8, f: 6.8, V: 10.5, M: 6.2,
             L3: 50, m: 32.4, f1: 3}
    rows:
      RK9 150: {series: RK, L: 150, n_g: 1, c: 25, Kt: 90, load: 1650}
      RKD9 150: {series: RKD, L: 150, n_g: 1, c: 25, Kt: 90, load: 1500}
      RK9 200: {series: RK, L: 200, n_g: 1, c: 50, Kt: 144, load: 2550}
      RKD9 200: {series: RKD, L: 200, n_g: 1, c: 50, Kt: 144, load: 2400}
