title: Motor mounts of TV tables
id: {label: Size}
columns:
  A1: {unit: mm, under: Dimensions}
  B1: {unit: mm, under: Dimensions}
  I1: {unit: mm, under: Dimensions}
  I2: {unit: mm, under: Dimensions}
  D: {unit: mm, under: Dimensions}
  S1: {unit: mm, under: Dimensions}
  S2: {unit: mm, under: Dimensions}
  df_thread: {unit: mm, hidden: true}
  df: {symbol: d_f, template: "M{df_thread}", under: Dimensions}
  da: {symbol: d_a, unit: mm, under: Dimensions}
  L: {unit: mm, under: Dimensions}
rows:
  TV00: {A1: 54, B1: 24, I1: 20, I2: 24, D: 22, S1: 12, S2: 36, df_thread: 2.5, da: 5, L: 16}
  TV0: {A1: 74, B1: 31, I1: 22, I2: 38, D: 35, S1: 7, S2: 29, df_thread: 3, da: 6, L: 12}
  TV01: {A1: 100, B1: 44, I1: 35.4, I2: 35.4, D: 43, S1: 9, S2: 27, df_thread: 3, da: 6, L: 10}
  TV1: {A1: 125, B1: 48, I1: 35.4, I2: 35.4, D: 43, S1: 9, S2: 27, df_thread: 3, da: 6, L: 10}
  TV2N: {A1: 180, B1: 78, I1: 50, I2: 50, D: 54, S1: 10, S2: 33, df_thread: 5, da: 10, L: 15}
  TV3N: {A1: 220, B1: 83, I1: 60, I2: 60, D: 63, S1: 15, S2: 49, df_thread: 6, da: 12, L: 20}
