title: Needle roller guides RM/RV
id: {label: Designation}
designation: "RM/RV {size}-{L}"
datasheets: groups
sheet: sheet-rmrv
figure: rmrv
view: {columns: [L, n_g, weight_m, weight_v, g, c, D, A, B, F, J1, J, C, e, f, V, M]}
columns:
  size: {type: text, hidden: true}
  L: {label: Length, unit: mm}
  n_g: {label: Hole pitches}
  weight_m: {symbol: m_RM, unit: g, under: Weight}
  weight_v: {symbol: m_RV, unit: g, under: Weight}
  g: {unit: mm, under: Dimensions}
  c: {unit: mm, under: Dimensions}
  D: {unit: mm, formula: cage.D, under: Dimensions}
  A: {unit: mm, deviation: 0/-0.3, under: Dimensions}
  B: {unit: mm, under: Dimensions}
  F: {unit: mm, under: Dimensions}
  J1: {unit: mm, under: Dimensions}
  J: {unit: mm, under: Dimensions}
  C: {unit: mm, under: Dimensions}
  e: {type: text, under: Dimensions}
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
  # Only the Italian edition has this size. It prints no n_g, so that is inferred from L, g and c.
  RM/RV 3115:
    shared: {size: 3115, g: 50, c: 25, A: 31, B: 15, F: 11, J1: 17.5, J: 16, C: 6, e: M6, f: 5.2, V: 9.5, M: 5.2, n: M3,
             q: 7, h: 7.5, h1: 4.5, d: 7, d1: 7, cage: HW10, screw: VM5, options: [01, 02, 13, 18]}
    rows:
      RM/RV 3115-100: {L: 100, n_g: 1, weight_m: 161, weight_v: 143}
      RM/RV 3115-150: {L: 150, n_g: 2, weight_m: 243, weight_v: 216}
      RM/RV 3115-200: {L: 200, n_g: 3, weight_m: 324, weight_v: 289}
      RM/RV 3115-250: {L: 250, n_g: 4, weight_m: 406, weight_v: 361}
      RM/RV 3115-300: {L: 300, n_g: 5, weight_m: 487, weight_v: 434}
      RM/RV 3115-350: {L: 350, n_g: 6, weight_m: 569, weight_v: 507}
      RM/RV 3115-400: {L: 400, n_g: 7, weight_m: 651, weight_v: 580}
      RM/RV 3115-450: {L: 450, n_g: 8, weight_m: 732, weight_v: 652}
      RM/RV 3115-500: {L: 500, n_g: 9, weight_m: 814, weight_v: 725}
      RM/RV 3115-550: {L: 550, n_g: 10, weight_m: 895, weight_v: 798}
      RM/RV 3115-600: {L: 600, n_g: 11, weight_m: 977, weight_v: 871}
  RM/RV 92025:
    shared: {size: 92025, g: 100, c: 50, A: 44, B: 22, F: 15, J1: 24.5, J: 24, C: 9, e: M8, f: 6.8, V: 10.5, M: 6.2,
             n: M4, q: 10, h: 11, h1: 6, d: 10, d1: 10, cage: HW15, screw: VM6, options: [01, 02, 13, 18]}
    rows:
      RM/RV 92025-200: {L: 200, n_g: 1, weight_m: 685, weight_v: 695}
      RM/RV 92025-300: {L: 300, n_g: 2, weight_m: 1020, weight_v: 1030}
      RM/RV 92025-400: {L: 400, n_g: 3, weight_m: 1355, weight_v: 1365}
      RM/RV 92025-500: {L: 500, n_g: 4, weight_m: 1690, weight_v: 1700}
      RM/RV 92025-600: {L: 600, n_g: 5, weight_m: 2025, weight_v: 2035}
      RM/RV 92025-700: {L: 700, n_g: 6, weight_m: 2360, weight_v: 2370}
      RM/RV 92025-800: {L: 800, n_g: 7, weight_m: 2695, weight_v: 2705}
      RM/RV 92025-900: {L: 900, n_g: 8, weight_m: 3030, weight_v: 3040}
      RM/RV 92025-1000: {L: 1000, n_g: 9, weight_m: 3365, weight_v: 3375}
      RM/RV 92025-1100: {L: 1100, n_g: 10, weight_m: 3700, weight_v: 3710}
      RM/RV 92025-1200: {L: 1200, n_g: 11, weight_m: 4035, weight_v: 4045}
  RM/RV 2025:
    shared: {size: 2025, g: 100, c: 50, A: 52, B: 25, F: 18, J1: 29, J: 28, C: 10, e: M10, f: 8.5, V: 13.5, M: 8.2,
             n: M6, q: 11, h: 10, h1: 7, d: 11, d1: 14, cage: HW15, screw: VM8, options: [01, 02, 13, 18]}
    rows:
      RM/RV 2025-200: {L: 200, n_g: 1, weight_m: 900, weight_v: 900}
      RM/RV 2025-300: {L: 300, n_g: 2, weight_m: 1365, weight_v: 1350}
      RM/RV 2025-400: {L: 400, n_g: 3, weight_m: 1830, weight_v: 1800}
      RM/RV 2025-500: {L: 500, n_g: 4, weight_m: 2295, weight_v: 2250}
      RM/RV 2025-600: {L: 600, n_g: 5, weight_m: 2760, weight_v: 2700}
      RM/RV 2025-700: {L: 700, n_g: 6, weight_m: 3225, weight_v: 3150}
      RM/RV 2025-800: {L: 800, n_g: 7, weight_m: 3690, weight_v: 3600}
      RM/RV 2025-900: {L: 900, n_g: 8, weight_m: 4155, weight_v: 4050}
      RM/RV 2025-1000: {L: 1000, n_g: 9, weight_m: 4620, weight_v: 4500}
      RM/RV 2025-1100: {L: 1100, n_g: 10, weight_m: 5085, weight_v: 4950}
      RM/RV 2025-1200: {L: 1200, n_g: 11, weight_m: 5550, weight_v: 5400}
  RM/RV 2535:
    shared: {size: 2535, g: 100, c: 50, A: 62, B: 30, F: 22, J1: 35, J: 34, C: 12, e: M12, f: 10.5, V: 16.5, M: 10.2,
             n: M6, q: 11, h: 15, h1: 8, d: 12, d1: 18, cage: HW20, screw: VM10, options: [01, 02, 13, 18]}
    rows:
      RM/RV 2535-300: {L: 300, n_g: 2, weight_m: 1905, weight_v: 1965}
      RM/RV 2535-400: {L: 400, n_g: 3, weight_m: 2540, weight_v: 2620}
      RM/RV 2535-500: {L: 500, n_g: 4, weight_m: 3175, weight_v: 3275}
      RM/RV 2535-600: {L: 600, n_g: 5, weight_m: 3810, weight_v: 3930}
      RM/RV 2535-700: {L: 700, n_g: 6, weight_m: 4445, weight_v: 4585}
      RM/RV 2535-800: {L: 800, n_g: 7, weight_m: 5080, weight_v: 5240}
      RM/RV 2535-900: {L: 900, n_g: 8, weight_m: 5715, weight_v: 5895}
      RM/RV 2535-1000: {L: 1000, n_g: 9, weight_m: 6350, weight_v: 6550}
      RM/RV 2535-1100: {L: 1100, n_g: 10, weight_m: 6985, weight_v: 7205}
      RM/RV 2535-1200: {L: 1200, n_g: 11, weight_m: 7620, weight_v: 7860}
  RM/RV 3045:
    shared: {size: 3045, g: 100, c: 50, A: 74, B: 35, F: 25, J1: 40, J: 42.5, C: 14, e: M14, f: 12.5, V: 18.5, M: 12.2,
             n: M6, q: 11, h: 18, h1: 10, d: 16, d1: 19, cage: HW25, screw: VM12, options: [01, 02, 13, 18]}
    rows:
      RM/RV 3045-400: {L: 400, n_g: 3, weight_m: 3660, weight_v: 3460}
      RM/RV 3045-500: {L: 500, n_g: 4, weight_m: 4575, weight_v: 4325}
      RM/RV 3045-600: {L: 600, n_g: 5, weight_m: 5490, weight_v: 5190}
      RM/RV 3045-700: {L: 700, n_g: 6, weight_m: 6405, weight_v: 6055}
      RM/RV 3045-800: {L: 800, n_g: 7, weight_m: 7320, weight_v: 6920}
      RM/RV 3045-900: {L: 900, n_g: 8, weight_m: 8235, weight_v: 7785}
      RM/RV 3045-1000: {L: 1000, n_g: 9, weight_m: 9150, weight_v: 8650}
      RM/RV 3045-1100: {L: 1100, n_g: 10, weight_m: 10065, weight_v: 9515}
      RM/RV 3045-1200: {L: 1200, n_g: 11, weight_m: 10980, weight_v: 10380}
  RM/RV 3555:
    shared: {size: 3555, g: 100, c: 50, A: 78, B: 45, F: 25, J1: 45, J: 45, C: 14, e: M14, f: 12.5, V: 18.5, M: 12.2,
             n: M6, q: 11, h: 18, h1: 12, d: 20, d1: 29, cage: HW30, screw: VM12/L, options: [01, 02, 13, 18]}
    rows:
      RM/RV 3555-500: {L: 500, n_g: 4, weight_m: 6170, weight_v: 6100}
      RM/RV 3555-600: {L: 600, n_g: 5, weight_m: 7410, weight_v: 7320}
      RM/RV 3555-700: {L: 700, n_g: 6, weight_m: 8650, weight_v: 8540}
      RM/RV 3555-800: {L: 800, n_g: 7, weight_m: 9890, weight_v: 9760}
      RM/RV 3555-900: {L: 900, n_g: 8, weight_m: 11130, weight_v: 10980}
      RM/RV 3555-1000: {L: 1000, n_g: 9, weight_m: 12370, weight_v: 12200}
      RM/RV 3555-1100: {L: 1100, n_g: 10, weight_m: 13610, weight_v: 13420}
      RM/RV 3555-1200: {L: 1200, n_g: 11, weight_m: 14850, weight_v: 14640}
