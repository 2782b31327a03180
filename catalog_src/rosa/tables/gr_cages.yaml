title: Cage dimensions and permissible load per rolling element, GR
id: {label: Guide}
notes:
  german: Given only in the earlier German edition.
  e1: The earlier German edition has 7.5 mm. The design may have changed.
columns:
  D: {unit: mm, under: Dimensions}
  t: {unit: mm, under: Dimensions}
  t1: {unit: mm, under: Dimensions}
  t2: {unit: mm, under: Dimensions}
  t3: {unit: mm, under: Dimensions}
  d: {unit: mm, under: Dimensions}
  d2: {unit: mm, under: Dimensions}
  d3: {unit: mm, under: Dimensions, note: german}
  d4: {unit: mm, under: Dimensions}
  f: {unit: mm, under: Dimensions, note: german}
  e: {unit: mm, under: Dimensions, note: german}
  e1: {unit: mm, under: Dimensions}
  e2: {unit: mm, under: Dimensions}
  e3: {unit: mm, under: Dimensions, note: german}
  e4: {unit: mm, under: Dimensions}
  G: {unit: mm, under: Dimensions, note: german}
  C: {label: Roller, unit: N, under: Permissible load}
  C_ball: {label: Ball, symbol: C_b, unit: N, under: Permissible load}
rows:
  GR1: {D: 1.5, t: 3, t1: n/a, t2: 2.2, t3: n/a, d: 0.5, d2: 0.5, d3: n/a, d4: 0.45, f: n/a, e: n/a, e1: n/a, e2: 3.8,
        e3: 3.5, e4: 3.5, G: n/a, C: 50, C_ball: 9}
  GR2: {D: 2, t: 4, t1: n/a, t2: 4, t3: n/a, d: 0.8, d2: 0.8, d3: n/a, d4: 0.75, f: n/a, e: n/a, e1: 5.5, e2: 5.5,
        e3: 5.5, e4: 5, G: n/a, C: 85, C_ball: 15}
  GR3: {D: 3, t: 5, t1: n/a, t2: 4.2, t3: n/a, d: 0.5, d2: 1, d3: 1, d4: 1, f: 1, e: 12,
        e1: {value: 7, note: e1}, e2: 7, e3: n/a, e4: 7, G: 13, C: 130, C_ball: 25}
  GR6: {D: 6, t: 12, t1: 9, t2: 9, t3: 8.5, d: 0.8, d2: 2.7, d3: 2.7, d4: 2.5, f: 1.5, e: 20, e1: 14, e2: 15, e3: n/a,
        e4: 14, G: 21, C: 530, C_ball: 65}
  GR9: {D: 9, t: 18, t1: 14, t2: 14, t3: n/a, d: 1, d2: 4, d3: 3, d4: 3.2, f: 2, e: 30, e1: 19.5, e2: 20, e3: n/a,
        e4: 20, G: 32, C: 1300, C_ball: 150}
  GR12: {D: 12, t: 22, t1: 18, t2: 15.5, t3: 16, d: 1.2, d2: 4, d3: 4, d4: 4, f: 2.5, e: 35, e1: 25, e2: 25, e3: n/a,
         e4: 20, G: 37, C: 2500, C_ball: 260}
