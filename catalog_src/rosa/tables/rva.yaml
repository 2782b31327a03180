# An RVA rail takes the place of an RV rail and its cage, so the RM rail and the section are those of rmrv.
title: Sliding guides RM/RVA
id: {label: Designation}
designation: "RM/RVA {size}-{L}"
datasheets: groups
sheet: sheet-rva
figure: sliding-guide
view: {columns: [L, n_g, weight_m, weight_v, g, c, A, B, J, C, e, f, V, M]}
notes:
  short: A dash means that only the RM rail is listed in this length.
columns:
  # Any rail of the same size.
  section: {ref: rmrv, hidden: true}
  size: {formula: section.size, hidden: true}
  rail: {ref: rmrv, formula: "row(rmrv, size=size, L=L)", hidden: true}
  L: {label: Length, unit: mm}
  n_g: {label: Hole pitches, formula: rail.n_g}
  weight_m: {symbol: m_RM, unit: g, under: Weight, formula: rail.weight_m}
  weight_v: {symbol: m_RVA, unit: g, under: Weight, note: short}
  g: {unit: mm, formula: section.g, under: Dimensions}
  c: {unit: mm, formula: section.c, under: Dimensions}
  A: {unit: mm, formula: section.A, deviation: 0/-0.3, under: Dimensions}
  B: {unit: mm, formula: section.B, under: Dimensions}
  J: {unit: mm, formula: section.J, under: Dimensions}
  C: {unit: mm, formula: section.C, under: Dimensions}
  e: {type: text, formula: section.e, under: Dimensions}
  f: {unit: mm, formula: section.f, under: Dimensions}
  V: {unit: mm, formula: section.V, under: Dimensions}
  M: {unit: mm, formula: section.M, under: Dimensions}
  n: {type: text, formula: section.n, under: Dimensions}
  q: {unit: mm, formula: section.q, under: Dimensions}
  h: {unit: mm, formula: section.h, under: Dimensions}
  d: {unit: mm, formula: section.d, under: Dimensions}
  d1: {unit: mm, formula: section.d1, under: Dimensions}
  width: {label: Bearing width, symbol: b, unit: cm}
  screw: {label: Screw, ref: screws, formula: section.screw}
  options: {label: Options, ref: options, many: true}
groups:
  RM/RVA 92025:
    shared: {section: RM/RV 92025-200, width: 1.05, options: [02, 03, 13]}
    rows:
      RM/RVA 92025-200: {L: 200, weight_v: 695}
      RM/RVA 92025-300: {L: 300, weight_v: 1030}
      RM/RVA 92025-400: {L: 400, weight_v: 1365}
      RM/RVA 92025-500: {L: 500, weight_v: 1700}
      RM/RVA 92025-600: {L: 600, weight_v: 2035}
      RM/RVA 92025-700: {L: 700, weight_v: n/a}
      RM/RVA 92025-800: {L: 800, weight_v: n/a}
      RM/RVA 92025-900: {L: 900, weight_v: n/a}
      RM/RVA 92025-1000: {L: 1000, weight_v: n/a}
      RM/RVA 92025-1100: {L: 1100, weight_v: n/a}
      RM/RVA 92025-1200: {L: 1200, weight_v: n/a}
  RM/RVA 2025:
    shared: {section: RM/RV 2025-200, width: 1.15, options: [02, 03, 13]}
    rows:
      RM/RVA 2025-200: {L: 200, weight_v: 900}
      RM/RVA 2025-300: {L: 300, weight_v: 1350}
      RM/RVA 2025-400: {L: 400, weight_v: 1800}
      RM/RVA 2025-500: {L: 500, weight_v: 2250}
      RM/RVA 2025-600: {L: 600, weight_v: 2700}
      RM/RVA 2025-700: {L: 700, weight_v: n/a}
      RM/RVA 2025-800: {L: 800, weight_v: n/a}
      RM/RVA 2025-900: {L: 900, weight_v: n/a}
      RM/RVA 2025-1000: {L: 1000, weight_v: n/a}
      RM/RVA 2025-1100: {L: 1100, weight_v: n/a}
      RM/RVA 2025-1200: {L: 1200, weight_v: n/a}
  RM/RVA 2535:
    shared: {section: RM/RV 2535-300, width: 1.50, options: [02, 03, 13]}
    rows:
      RM/RVA 2535-300: {L: 300, weight_v: 1965}
      RM/RVA 2535-400: {L: 400, weight_v: 2620}
      RM/RVA 2535-500: {L: 500, weight_v: 3275}
      RM/RVA 2535-600: {L: 600, weight_v: 3930}
      RM/RVA 2535-700: {L: 700, weight_v: n/a}
      RM/RVA 2535-800: {L: 800, weight_v: n/a}
      RM/RVA 2535-900: {L: 900, weight_v: n/a}
      RM/RVA 2535-1000: {L: 1000, weight_v: n/a}
      RM/RVA 2535-1100: {L: 1100, weight_v: n/a}
      RM/RVA 2535-1200: {L: 1200, weight_v: n/a}
  RM/RVA 3045:
    shared: {section: RM/RV 3045-400, width: 1.75, options: [02, 03, 13]}
    rows:
      RM/RVA 3045-400: {L: 400, weight_v: 3460}
      RM/RVA 3045-500: {L: 500, weight_v: 4325}
      RM/RVA 3045-600: {L: 600, weight_v: 5190}
      RM/RVA 3045-700: {L: 700, weight_v: n/a}
      RM/RVA 3045-800: {L: 800, weight_v: n/a}
      RM/RVA 3045-900: {L: 900, weight_v: n/a}
      RM/RVA 3045-1000: {L: 1000, weight_v: n/a}
      RM/RVA 3045-1100: {L: 1100, weight_v: n/a}
      RM/RVA 3045-1200: {L: 1200, weight_v: n/a}
  RM/RVA 3555:
    shared: {section: RM/RV 3555-500, width: 2.45, options: [02, 03, 13]}
    rows:
      RM/RVA 3555-500: {L: 500, weight_v: 6100}
      RM/RVA 3555-600: {L: 600, weight_v: 7320}
      RM/RVA 3555-700: {L: 700, weight_v: n/a}
      RM/RVA 3555-800: {L: 800, weight_v: n/a}
      RM/RVA 3555-900: {L: 900, weight_v: n/a}
      RM/RVA 3555-1000: {L: 1000, weight_v: n/a}
      RM/RVA 3555-1100: {L: 1100, weight_v: n/a}
      RM/RVA 3555-1200: {L: 1200, weight_v: n/a}
