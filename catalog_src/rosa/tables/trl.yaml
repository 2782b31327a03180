title: Light-alloy roller tables TRL
id: {label: Designation}
designation: "TRL{size} {L}"
datasheets: groups
sheet: sheet-trl
figure: roller-table
view: {columns: [H, L, load, weight, pattern, A, B, D, L1, l, L3, c, l3]}
columns:
  size: {hidden: true}
  cage: {ref: gr_cages, hidden: true}
  holes: {ref: tr_holes, hidden: true}
  H: {label: Stroke, unit: mm}
  L: {label: Length, unit: mm, deviation: ±0.1}
  load: {label: Permissible load, symbol: F_max, unit: N}
  weight: {label: Weight, symbol: m_T, unit: kg}
  pattern: {label: Hole pattern, type: text}
  # L1 spans n1 pitches of p.
  n1: {hidden: true}
  p: {unit: mm, hidden: true}
  L1: {template: "{n1} × {p}", under: Dimensions}
  l: {unit: mm, under: Dimensions}
  n3: {hidden: true}
  L3: {template: "{n3} × {p}", under: Dimensions}
  c: {unit: mm, under: Dimensions}
  l3: {unit: mm, under: Dimensions}
  D: {unit: mm, formula: cage.D, under: Dimensions}
  A: {unit: mm, under: Dimensions}
  B: {unit: mm, under: Dimensions}
  h: {unit: mm, under: Dimensions}
  h1: {unit: mm, under: Dimensions}
  s: {unit: mm, under: Dimensions}
  t: {unit: mm, under: Dimensions}
  x: {unit: mm, under: Dimensions}
  y: {unit: mm, under: Dimensions}
  z: {unit: mm, under: Dimensions}
  b2: {unit: mm, under: Dimensions}
  b4: {unit: mm, under: Dimensions}
  b5: {unit: mm, under: Dimensions}
  r: {unit: mm, under: Dimensions}
  d: {unit: mm, under: Dimensions}
  d2: {type: text, under: Dimensions}
  d3: {type: text, under: Dimensions}
  d4_thread: {unit: mm, hidden: true}
  d4: {template: "M{d4_thread}", under: Dimensions}
  # The guides inside. Their roller pitch is inferred from the permissible loads.
  pitch: {label: Roller pitch, symbol: t_R, unit: mm, formula: cage.t if size <= 3 else cage.t1, hidden: true}
  L_guide: {unit: mm, formula: L - (5 mm if size <= 3 else 10 mm), hidden: true}
  H_guide:
    label: Longest stroke of loose guides
    symbol: H_G
    unit: mm
    formula: 2/3 * L_guide if L_guide <= properties["guides"].short_rail else L_guide
    round: down
    hidden: true
groups:
  # The strokes and most dimensions of TRL1 and TRL2 are from the German edition.
  TRL1:
    shared: {size: 1, cage: GR1, holes: TR1/TRL1, p: 10, l: 7.5, c: 12.5, A: 13 ±0.1, B: 30 ±0.2, h: 4.1, h1: 7.6, s: 4,
             t: 4.5, x: 4, y: 8.5, z: 5, b2: 8.6, b4: 10, b5: 18.4, r: 9, d: 4.1, d2: M2, d3: M2, d4_thread: 2.5}
    rows:
      TRL1 25: {H: 10, L: 25, load: 250, weight: 0.03, pattern: 1, n1: 1, n3: n/a, l3: 3.5}
      TRL1 35: {H: 18, L: 35, load: 350, weight: 0.05, pattern: 1, n1: 2, n3: 1, l3: 4.5}
      TRL1 45: {H: 25, L: 45, load: 450, weight: 0.06, pattern: 1, n1: 3, n3: 2, l3: 6}
      TRL1 55: {H: 32, L: 55, load: 550, weight: 0.08, pattern: 2, n1: 4, n3: 3, l3: 7.5}
      TRL1 65: {H: 40, L: 65, load: 650, weight: 0.09, pattern: 2, n1: 5, n3: 4, l3: 8.5}
      TRL1 75: {H: 45, L: 75, load: 750, weight: 0.11, pattern: 2, n1: 6, n3: 5, l3: 11}
      TRL1 85: {H: 50, L: 85, load: 900, weight: 0.12, pattern: 2, n1: 7, n3: 6, l3: 13.5}
      TRL1 95: {H: 55, L: 95, load: 1000, weight: 0.14, pattern: 2, n1: 8, n3: 7, l3: 15}
      TRL1 105: {H: 60, L: 105, load: 1150, weight: 0.16, pattern: 2, n1: 9, n3: 8, l3: 17.5}
  TRL2:
    shared: {size: 2, cage: GR2, holes: TR2/TRL2, p: 15, l: 10, c: 17.5, A: 21 ±0.1, B: 40 ±0.2, h: 6.5, h1: 11, s: 6,
             t: 8, x: 5, y: 12, z: 6, b2: 11, b4: 15, b5: 25, r: 11, d: 6, d2: M3, d3: M3, d4_thread: 3}
    rows:
      TRL2 35: {H: 18, L: 35, load: 425, weight: 0.09, pattern: 1, n1: 1, n3: n/a, l3: 3}
      TRL2 50: {H: 30, L: 50, load: 595, weight: 0.15, pattern: 1, n1: 2, n3: 1, l3: 4.5}
      TRL2 65: {H: 40, L: 65, load: 850, weight: 0.19, pattern: 1, n1: 3, n3: 2, l3: 7}
      TRL2 80: {H: 50, L: 80, load: 1020, weight: 0.23, pattern: 2, n1: 4, n3: 3, l3: 9.5}
      TRL2 95: {H: 60, L: 95, load: 1275, weight: 0.27, pattern: 2, n1: 5, n3: 4, l3: 12}
      TRL2 110: {H: 70, L: 110, load: 1445, weight: 0.31, pattern: 2, n1: 6, n3: 5, l3: 14.5}
      TRL2 125: {H: 80, L: 125, load: 1700, weight: 0.35, pattern: 2, n1: 7, n3: 6, l3: 17}
      TRL2 140: {H: 90, L: 140, load: 1870, weight: 0.39, pattern: 2, n1: 8, n3: 7, l3: 19.5}
      TRL2 155: {H: 100, L: 155, load: 2125, weight: 0.43, pattern: 2, n1: 9, n3: 8, l3: 22}
  TRL3:
    shared: {size: 3, cage: GR3, holes: TR3/TRL3, p: 25, l: 15, c: 27.5, A: 25 ±0.1, B: 60 ±0.2, h: 8.2, h1: 12.5, s: 8,
             t: 8.5, x: 7, y: 18, z: 10, b2: 17, b4: 25, b5: 39, r: 12.5, d: 7.5, d2: M4, d3: M4, d4_thread: 4}
    rows:
      TRL3 55: {H: 30, L: 55, load: 910, weight: 0.29, pattern: 1, n1: 1, n3: n/a, l3: 5.5}
      TRL3 80: {H: 45, L: 80, load: 1300, weight: 0.42, pattern: 1, n1: 2, n3: 1, l3: 10.5}
      TRL3 105: {H: 60, L: 105, load: 1820, weight: 0.55, pattern: 1, n1: 3, n3: 2, l3: 15.5}
      TRL3 130: {H: 75, L: 130, load: 2210, weight: 0.68, pattern: 1, n1: 4, n3: 3, l3: 20.5}
      TRL3 155: {H: 90, L: 155, load: 2730, weight: 0.81, pattern: 3, n1: 5, n3: 4, l3: 25.5}
      TRL3 180: {H: 105, L: 180, load: 3120, weight: 0.94, pattern: 3, n1: 6, n3: 5, l3: 30.5}
      TRL3 205: {H: 130, L: 205, load: 3510, weight: 1.07, pattern: 4, n1: 7, n3: 6, l3: 30.5}
      TRL3 230: {H: 155, L: 230, load: 3770, weight: 1.2, pattern: 4, n1: 8, n3: 7, l3: 30.5}
      TRL3 255: {H: 180, L: 255, load: 4160, weight: 1.33, pattern: 5, n1: 9, n3: 8, l3: 30.5}
      TRL3 280: {H: 205, L: 280, load: 4420, weight: 1.46, pattern: 5, n1: 10, n3: 9, l3: 30.5}
      TRL3 305: {H: 230, L: 305, load: 4810, weight: 1.59, pattern: 5, n1: 11, n3: 10, l3: 30.5}
  TRL6:
    shared: {size: 6, cage: GR6, holes: TR6/TRL6, p: 50, l: 30, c: 55, A: 40 ±0.1, B: 100 ±0.2, h: 11.5, h1: 19.5,
             s: 15, t: 13, x: 12, y: 31, z: 14, b2: 26, b4: 50, b5: 64, r: 20.5, d: 11, d2: M5, d3: M6, d4_thread: 5}
    rows:
      TRL6 110: {H: 60, L: 110, load: 3710, weight: 1.5, pattern: 1, n1: 1, n3: n/a, l3: 16}
      TRL6 160: {H: 95, L: 160, load: 5830, weight: 2.25, pattern: 1, n1: 2, n3: 1, l3: 23.5}
      TRL6 210: {H: 130, L: 210, load: 7420, weight: 3, pattern: 3, n1: 3, n3: 2, l3: 31}
      TRL6 260: {H: 165, L: 260, load: 9540, weight: 3.75, pattern: 3, n1: 4, n3: 3, l3: 38.5}
      TRL6 310: {H: 200, L: 310, load: 11660, weight: 4.5, pattern: 3, n1: 5, n3: 4, l3: 46}
      TRL6 360: {H: 265, L: 360, load: 12720, weight: 5.25, pattern: 3, n1: 6, n3: 5, l3: 38.5}
      TRL6 410: {H: 280, L: 410, load: 14840, weight: 6, pattern: 4, n1: 7, n3: 6, l3: 56}
      TRL6 460: {H: 325, L: 460, load: 16430, weight: 6.75, pattern: 4, n1: 8, n3: 7, l3: 58.5}
      TRL6 510: {H: 380, L: 510, load: 18020, weight: 7.5, pattern: 5, n1: 9, n3: 8, l3: 56}
