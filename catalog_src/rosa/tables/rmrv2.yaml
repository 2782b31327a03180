title: Needle roller guides RM/RV with a centred hole pattern
id: {label: Designation}
designation: "RM/RV {size}-{L}"
datasheets: groups
sheet: sheet-rmrv2
figure: rmrv2
view: {columns: [L, weight_m, weight_v, g, c_min, D, A, B, F, J1, J, C, f, V, M]}
notes:
  centred: With {math}`n_g` hole pitches, the end distance is {math}`c = (L - n_g * g) / 2`.
  pitch: As published. Two holes at this pitch do not fit this length.
columns:
  size: {type: text, hidden: true}
  L: {label: Length, unit: mm}
  weight_m: {symbol: m_RM, unit: g, under: Weight}
  weight_v: {symbol: m_RV, unit: g, under: Weight}
  g: {unit: mm, under: Dimensions}
  c_min: {unit: mm, under: Dimensions, note: centred}
  D: {unit: mm, formula: cage.D, under: Dimensions}
  A: {unit: mm, deviation: 0/-0.3, under: Dimensions}
  B: {unit: mm, under: Dimensions}
  F: {unit: mm, under: Dimensions}
  J1: {unit: mm, under: Dimensions}
  J: {unit: mm, under: Dimensions}
  C: {unit: mm, under: Dimensions}
  f: {unit: mm, under: Dimensions}
  V: {unit: mm, under: Dimensions}
  M: {unit: mm, under: Dimensions}
  n: {type: text, under: Dimensions}
  q: {unit: mm, under: Dimensions}
  h: {unit: mm, under: Dimensions}
  h1: {unit: mm, under: Dimensions}
  d: {unit: mm, under: Dimensions}
  d1: {unit: mm, under: Dimensions}
  cage: {label: Cage, ref: needle_cages}
  ends: {ref: rm_ends, formula: "rm_ends[group]", hidden: true}
  screw: {label: Screw, ref: screws}
  options: {label: Options, ref: options, many: true}
groups:
  RM/RV 3015:
    shared: {size: 3015, g: 40, c_min: 15, A: 30, B: 15, F: 10.5, J1: 17, J: 15.5, C: 5.5, f: 5.25, V: 8.5, M: 4.5,
             n: M3, q: 7, h: 8, h1: 5.5, d: 7, d1: 7, cage: HW10, screw: VM5, options: [01, 02, 13, 18]}
    rows:
      RM/RV 3015-100: {L: 100, weight_m: 139, weight_v: 156, g: 35}
      RM/RV 3015-150: {L: 150, weight_m: 206, weight_v: 232}
      RM/RV 3015-200: {L: 200, weight_m: 276, weight_v: 311}
      RM/RV 3015-300: {L: 300, weight_m: 417, weight_v: 469}
      RM/RV 3015-400: {L: 400, weight_m: 554, weight_v: 623}
      RM/RV 3015-500: {L: 500, weight_m: 695, weight_v: 781}
      RM/RV 3015-600: {L: 600, weight_m: 832, weight_v: 935}
  RM/RV 4020:
    shared: {size: 4020, g: 80, c_min: 20, A: 40, B: 20, F: 13.5, J1: 22, J: 22.5, C: 7.5, f: 7.5, V: 11.5, M: 6.8,
             n: M5, q: 8, h: 10, h1: 5.5, d: 10.5, d1: 11, cage: HW15, screw: VM6, options: [01, 02, 13, 18]}
    rows:
      RM/RV 4020-100: {L: 100, weight_m: 262, weight_v: 263, g: 50}
      RM/RV 4020-150: {L: 150, weight_m: 405, weight_v: 407}
      RM/RV 4020-200: {L: 200, weight_m: 538, weight_v: 541}
      RM/RV 4020-300: {L: 300, weight_m: 815, weight_v: 820}
      RM/RV 4020-400: {L: 400, weight_m: 1092, weight_v: 1098}
      RM/RV 4020-500: {L: 500, weight_m: 1368, weight_v: 1376}
      RM/RV 4020-600: {L: 600, weight_m: 1635, weight_v: 1644}
  RM/RV 5025:
    shared: {size: 5025, g: 80, c_min: 20, A: 50, B: 25, F: 17, J1: 28, J: 28, C: 10, f: 7.5, V: 11.5, M: 6.8, n: M6,
             q: 9, h: 12, h1: 7, d: 13, d1: 13, cage: HW15, screw: VM6, options: [01, 02, 13, 18]}
    rows:
      RM/RV 5025-100: {L: 100, weight_m: 426, weight_v: 421, g: {value: 80, note: pitch}}
      RM/RV 5025-200: {L: 200, weight_m: 871, weight_v: 862}
      RM/RV 5025-300: {L: 300, weight_m: 1316, weight_v: 1303}
      RM/RV 5025-400: {L: 400, weight_m: 1761, weight_v: 1744}
      RM/RV 5025-500: {L: 500, weight_m: 2206, weight_v: 2185}
      RM/RV 5025-600: {L: 600, weight_m: 2639, weight_v: 2614}
      RM/RV 5025-700: {L: 700, weight_m: 3084, weight_v: 3054}
      RM/RV 5025-800: {L: 800, weight_m: 3529, weight_v: 3495}
      RM/RV 5025-900: {L: 900, weight_m: 3974, weight_v: 3936}
      RM/RV 5025-1000: {L: 1000, weight_m: 4407, weight_v: 4365}
  RM/RV 6035:
    shared: {size: 6035, g: 100, c_min: 50, A: 60, B: 35, F: 20, J1: 35, J: 35, C: 11, f: 10, V: 15, M: 9, n: M6, q: 9,
             h: 14, h1: 8, d: 18, d1: 20, cage: HW20, screw: VM8, options: [01, 02, 13, 18]}
    rows:
      RM/RV 6035-200: {L: 200, weight_m: 1426, weight_v: 1489}
      RM/RV 6035-300: {L: 300, weight_m: 2143, weight_v: 2239}
      RM/RV 6035-400: {L: 400, weight_m: 2859, weight_v: 2988}
      RM/RV 6035-500: {L: 500, weight_m: 3576, weight_v: 3737}
      RM/RV 6035-600: {L: 600, weight_m: 4293, weight_v: 4487}
      RM/RV 6035-700: {L: 700, weight_m: 5010, weight_v: 5236}
      RM/RV 6035-800: {L: 800, weight_m: 5726, weight_v: 5985}
      RM/RV 6035-900: {L: 900, weight_m: 6443, weight_v: 6735}
      RM/RV 6035-1000: {L: 1000, weight_m: 7160, weight_v: 7484}
