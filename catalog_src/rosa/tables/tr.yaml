title: Roller tables TR
id: {label: Designation}
designation: "TR{size} {L}"
datasheets: groups
sheet: sheet-tr
figure: roller-table
view: {columns: [H, L, load, weight, pattern, A, B, D, L1, l, l3]}
notes:
  o: The earlier German edition has 3.5 mm, as for TR2. The value of the Italian edition fits the series of sizes.
  l3: As in the Italian edition. The earlier German edition has 0.5 mm less.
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
  l3: {unit: mm, under: Dimensions}
  D: {unit: mm, formula: cage.D, under: Dimensions}
  A: {unit: mm, under: Dimensions}
  B: {unit: mm, under: Dimensions}
  h: {unit: mm, under: Dimensions}
  h1: {unit: mm, under: Dimensions}
  m: {unit: mm, under: Dimensions}
  s: {unit: mm, under: Dimensions}
  t: {unit: mm, under: Dimensions}
  x: {unit: mm, under: Dimensions}
  y: {unit: mm, under: Dimensions}
  z: {unit: mm, under: Dimensions}
  b2: {unit: mm, under: Dimensions}
  b3: {unit: mm, under: Dimensions}
  b5: {unit: mm, under: Dimensions}
  k: {unit: mm, under: Dimensions}
  n: {unit: mm, under: Dimensions}
  o: {unit: mm, under: Dimensions}
  q: {unit: mm, under: Dimensions}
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
  TR1:
    shared: {size: 1, cage: GR1, holes: TR1/TRL1, p: 10, l: 7.5, A: 17 ±0.1, B: 30 +0.1/-0.4, h: 5.5, h1: 9, m: 6, s: 4,
             t: 7, x: 3.8, y: 8.5, z: 5, b2: 8.6, b3: 12, b5: 18.4, k: n/a, n: n/a, o: {value: 2.5, note: o},
             q: n/a, r: 9, d: 4.1, d2: M2, d3: M2, d4_thread: 2.5}
    rows:
      TR1 25: {H: 10, L: 25, load: 250, weight: 0.080, pattern: 1, n1: 1, l3: 2.5}
      TR1 35: {H: 18, L: 35, load: 350, weight: 0.116, pattern: 1, n1: 2, l3: 4.5}
      TR1 45: {H: 25, L: 45, load: 450, weight: 0.150, pattern: 1, n1: 3, l3: 6}
      TR1 55: {H: 32, L: 55, load: 550, weight: 0.179, pattern: 2, n1: 4, l3: 7.5}
      TR1 65: {H: 40, L: 65, load: 650, weight: 0.213, pattern: 2, n1: 5, l3: 8.5}
      TR1 75: {H: 45, L: 75, load: 750, weight: 0.246, pattern: 2, n1: 6, l3: 11}
      TR1 85: {H: 50, L: 85, load: 900, weight: 0.278, pattern: 2, n1: 7, l3: 13.5}
      TR1 95: {H: 55, L: 95, load: 1000, weight: 0.312, pattern: 2, n1: 8, l3: 16}
      TR1 105: {H: 60, L: 105, load: 1150, weight: 0.349, pattern: 2, n1: 9, l3: 18.5}
  TR2:
    shared: {size: 2, cage: GR2, holes: TR2/TRL2, p: 15, l: 10, A: 21 ±0.1, B: 40 +0.1/-0.4, h: 6.5, h1: 11, m: 6, s: 6,
             t: 7.8, x: 4.8, y: 12, z: 6, b2: 11, b3: 16, b5: 25, k: n/a, n: n/a, o: 3.5, q: n/a, r: 11, d: 6, d2: M3,
             d3: M2, d4_thread: 3}
    rows:
      TR2 35: {H: 18, L: 35, load: 425, weight: 0.183, pattern: 1, n1: 1, l3: 3}
      TR2 50: {H: 30, L: 50, load: 595, weight: 0.263, pattern: 1, n1: 2, l3: 4.5}
      TR2 65: {H: 40, L: 65, load: 850, weight: 0.348, pattern: 1, n1: 3, l3: 7}
      TR2 80: {H: 50, L: 80, load: 1020, weight: 0.425, pattern: 2, n1: 4, l3: 9.5}
      TR2 95: {H: 60, L: 95, load: 1275, weight: 0.504, pattern: 2, n1: 5, l3: 12}
      TR2 110: {H: 70, L: 110, load: 1445, weight: 0.586, pattern: 2, n1: 6, l3: 14.5}
      TR2 125: {H: 80, L: 125, load: 1700, weight: 0.670, pattern: 2, n1: 7, l3: 17}
      TR2 140: {H: 90, L: 140, load: 1870, weight: 0.750, pattern: 2, n1: 8, l3: 19.5}
      TR2 155: {H: 100, L: 155, load: 2125, weight: 0.832, pattern: 2, n1: 9, l3: 22}
  TR3:
    shared: {size: 3, cage: GR3, holes: TR3/TRL3, p: 25, l: 15, A: 28 ±0.1, B: 60 +0.1/-0.4, h: 9, h1: 15, m: 7, s: 8,
             t: 10.5, x: 7, y: 18, z: 10, b2: 17, b3: 40, b5: 39, k: n/a, n: n/a, o: 5.5, q: n/a, r: 14.5, d: 7.5,
             d2: M4, d3: M3, d4_thread: 4}
    rows:
      TR3 55: {H: 30, L: 55, load: 910, weight: 0.57, pattern: 1, n1: 1, l3: 5.5}
      TR3 80: {H: 45, L: 80, load: 1300, weight: 0.8, pattern: 1, n1: 2, l3: 10.5}
      TR3 105: {H: 60, L: 105, load: 1820, weight: 1.03, pattern: 1, n1: 3, l3: 15.5}
      TR3 130: {H: 75, L: 130, load: 2210, weight: 1.26, pattern: 1, n1: 4, l3: 20.5}
      TR3 155: {H: 90, L: 155, load: 2730, weight: 1.49, pattern: 3, n1: 5, l3: 25.5}
      TR3 180: {H: 105, L: 180, load: 3120, weight: 1.72, pattern: 3, n1: 6, l3: 30.5}
      TR3 205: {H: 130, L: 205, load: 3510, weight: 1.95, pattern: 4, n1: 7, l3: 30.5}
  TR6:
    shared: {size: 6, cage: GR6, holes: TR6/TRL6, p: 50, l: 30, A: 45 ±0.1, B: 100 ±0.2, h: 13, h1: 22, m: 8, s: 15,
             t: 16, x: 12, y: 31, z: 14, b2: 26, b3: 60, b5: 64, k: 16, n: 4, o: 8, q: 15, r: 23.5, d: 11, d2: M5,
             d3: M4, d4_thread: 5}
    rows:
      TR6 110: {H: 60, L: 110, load: 3710, weight: 3.07, pattern: 1, n1: 1, l3: {value: 16.5, note: l3}}
      TR6 160: {H: 95, L: 160, load: 5830, weight: 4.46, pattern: 1, n1: 2, l3: {value: 24, note: l3}}
      TR6 210: {H: 130, L: 210, load: 7420, weight: 5.85, pattern: 3, n1: 3, l3: 31.5}
      TR6 260: {H: 165, L: 260, load: 9540, weight: 7.24, pattern: 3, n1: 4, l3: {value: 39, note: l3}}
      TR6 310: {H: 200, L: 310, load: 11660, weight: 8.63, pattern: 3, n1: 5, l3: 46.5}
      TR6 360: {H: 235, L: 360, load: 13250, weight: 10.02, pattern: 4, n1: 6, l3: {value: 54, note: l3}}
      TR6 410: {H: 265, L: 410, load: 15370, weight: 11.41, pattern: 4, n1: 7, l3: {value: 64, note: l3}}
  TR9:
    shared: {size: 9, cage: GR9, holes: TR9, p: 100, l: 55, A: 60 ±0.1, B: 145 ±0.2, h: 16, h1: 29, m: 10, s: 22, t: 21,
             x: 14.5, y: 44, z: 28, b2: 46, b3: 90, b5: 98, k: 22.5, n: 5, o: 11, q: 20, r: 32, d: 14.5, d2: M8, d3: M4,
             d4_thread: 6}
    rows:
      TR9 210: {H: 130, L: 210, load: 11700, weight: 11.8, pattern: 1, n1: 1, l3: 27}
      TR9 310: {H: 180, L: 310, load: 18200, weight: 17.3, pattern: 1, n1: 2, l3: 52}
      TR9 410: {H: 350, L: 410, load: 20800, weight: 22.8, pattern: 3, n1: 3, l3: 17}
      TR9 510: {H: 450, L: 510, load: 24700, weight: 28.3, pattern: 3, n1: 4, l3: 17}
      TR9 610: {H: 550, L: 610, load: 29900, weight: 33.8, pattern: 4, n1: 5, l3: 17}
      TR9 710: {H: 650, L: 710, load: 33800, weight: 39.3, pattern: 4, n1: 6, l3: 17}
      TR9 810: {H: 750, L: 810, load: 39000, weight: 44.8, pattern: 5, n1: 7, l3: 17}
      TR9 910: {H: 850, L: 910, load: 42900, weight: 50.3, pattern: 5, n1: 8, l3: 17}
      TR9 1010: {H: 950, L: 1010, load: 48100, weight: 55.8, pattern: 6, n1: 9, l3: 17}
