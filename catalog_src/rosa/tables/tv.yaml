title: Precision tables TV
id: {label: Designation}
datasheets: groups
sheet: sheet-tv
figure: tv
view: {columns: [C, weight, A, B, D, E, FG, H, I, L1, L2, P, d1, L3, L4, d2]}
notes:
  stroke: As published. The lengths of base and carriage suggest {{ tv["TV0 100/75"].D - tv["TV0 100/75"].E }}.
  moment: As published. It is below the dynamic value, so a digit is probably missing.
columns:
  C: {label: Stroke, unit: mm}
  weight: {label: Weight, symbol: m_T, unit: kg}
  A: {unit: mm, under: Dimensions}
  B: {unit: mm, under: Dimensions}
  D: {unit: mm, under: Dimensions}
  E: {unit: mm, under: Dimensions}
  FG: {symbol: F, unit: mm, under: Dimensions}
  H: {unit: mm, under: Dimensions}
  I: {unit: mm, under: Dimensions}
  p1: {unit: mm, hidden: true}
  L1: {template: "2 × {p1}", under: Dimensions}
  L2: {unit: mm, under: Dimensions}
  n_P: {hidden: true}
  p: {unit: mm, hidden: true}
  P: {template: "{n_P} × {p}", under: Dimensions}
  d1: {unit: mm, under: Dimensions}
  L3: {unit: mm, under: Dimensions}
  L4: {unit: mm, under: Dimensions}
  d2: {type: text, under: Dimensions}
  F_stat: {label: Static, symbol: F_0, unit: N, under: Vertical or lateral load}
  F_dyn: {label: Dynamic, symbol: F, unit: N, under: Vertical or lateral load}
  MT_stat: {label: Static, symbol: M_T0, unit: N·m, under: "Moment {math}`M_T`"}
  MT_dyn: {label: Dynamic, symbol: M_T, unit: N·m, under: "Moment {math}`M_T`"}
  ML_stat: {label: Static, symbol: M_L0, unit: N·m, under: "Moments {math}`M_L` and {math}`M_R`"}
  ML_dyn: {label: Dynamic, symbol: M_L, unit: N·m, under: "Moments {math}`M_L` and {math}`M_R`"}
  # For the rules only. The lever arm is not published: it is MT_stat / F_stat of each size, rounded.
  arm: {unit: mm, hidden: true}
  name_by_lengths: {template: "{group} {D}/{E}", hidden: true}
  name_by_stroke: {template: "{group} C{C}", hidden: true}
groups:
  TV00:
    shared: {A: 52, B: 25, FG: n/a, H: 6, I: 12, L2: 20, n_P: 1, d1: 4.5, L4: 38, d2: M5, arm: 25}
    rows:
      TV00 75/50: {C: 25, D: 75, E: 50, p1: 12.5, p: 50, L3: 25, F_stat: 1040, F_dyn: 620, MT_stat: 26, MT_dyn: 15,
                   ML_stat: 11, ML_dyn: 6.5, weight: 0.6}
      TV00 125/75: {C: 50, D: 125, E: 75, p1: 25, p: 70, L3: 30, F_stat: 1560, F_dyn: 930, MT_stat: 39, MT_dyn: 23,
                    ML_stat: 18, ML_dyn: 11, weight: 1.1}
  TV0:
    shared: {A: 75, B: 32, FG: n/a, H: 6, I: 12, L2: 32, n_P: 1, d1: 5.5, L4: 52, d2: M5, arm: 45}
    rows:
      TV0 100/75: {C: {value: 5, note: stroke}, D: 100, E: 75, p1: 12.5, p: 75, L3: 50, F_stat: 1560, F_dyn: 930,
                   MT_stat: 70, MT_dyn: 42, ML_stat: 18, ML_dyn: 11, weight: 1.5}
      TV0 150/100: {C: 50, D: 150, E: 100, p1: 25, p: 100, L3: 75, F_stat: 2340, F_dyn: 1400,
                    MT_stat: {value: 15, note: moment}, MT_dyn: 63, ML_stat: 23, ML_dyn: 13.5, weight: 2.2}
  TV01:
    shared: {A: 100, B: 45, E: 100, FG: n/a, H: 6, I: 15, L2: 50, n_P: 1, p: 75, d1: 5.5, L3: 50, L4: 75, d2: M5,
             arm: 60, F_stat: 10200, F_dyn: 6100, MT_stat: 612, MT_dyn: 367, ML_stat: 143, ML_dyn: 86}
    rows:
      TV01 150/100: {C: 50, D: 150, p1: 37.5, weight: 3.8}
      TV01 200/100: {C: 100, D: 200, p1: 62.5, weight: 4.2}
  TV1:
    shared: {A: 125, B: 50, E: 125, FG: 37.5, H: 6, I: 15, L2: 90, n_P: 4, p: 50, d1: 5.5, L3: 90, L4: 100, d2: M5,
             arm: 75, F_stat: 13600, F_dyn: 8150, MT_stat: 1020, MT_dyn: 612, ML_stat: 187, ML_dyn: 112}
    rows:
      TV1 125/250: {C: 50, D: 250, p1: 25, weight: 5.2}
      TV1 125/300: {C: 100, D: 300, p1: 50, weight: 6.0}
  TV2N:
    shared: {A: 210, B: 80, E: 210, FG: 55, H: 8, I: 18, L2: 195, n_P: 7, p: 50, d1: 6.6, L3: 195, L4: 150, d2: M6,
             arm: 55, F_stat: 32667, F_dyn: 19067, MT_stat: 1796, MT_dyn: 1077, ML_stat: 588, ML_dyn: 352}
    rows:
      TV2N C100: {C: 100, D: 420, p1: 35, weight: 26.5}
      TV2N C150: {C: 150, D: 470, p1: 60, weight: 28}
      TV2N C200: {C: 200, D: 520, p1: 85, weight: 29.5}
  TV3N:
    shared: {A: 260, B: 85, E: 260, FG: 70, H: 8, I: 18, L2: 240, n_P: 4, p: 100, d1: 8.5, L3: 240, L4: 200, d2: M8,
             arm: 65, F_stat: 60000, F_dyn: 35000, MT_stat: 3900, MT_dyn: 2337, ML_stat: 1500, ML_dyn: 900}
    rows:
      TV3N C100: {C: 100, D: 500, p1: 50, weight: 47}
      TV3N C150: {C: 150, D: 550, p1: 75, weight: 50}
      TV3N C200: {C: 200, D: 600, p1: 100, weight: 53}
