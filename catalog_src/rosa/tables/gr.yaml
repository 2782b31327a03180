title: Crossed roller guides GR
id: {label: Designation}
designation: "GR{size} {L:03}"
datasheets: groups
sheet: sheet-gr
figure: roller-guide
view: {columns: [L, n_g, weight, g, c, D, A, B, J, C, e, f, V, M, h, q, n, screw]}
notes:
  unknown: "{math}`h`, {math}`q` and {math}`n` are not published for this size."
columns:
  size: {hidden: true}
  cage: {ref: gr_cages, hidden: true}
  L: {label: Length, unit: mm}
  n_g: {label: Hole pitches}
  weight: {label: Weight, symbol: m, unit: g}
  g: {unit: mm, under: Dimensions}
  c: {unit: mm, under: Dimensions}
  D: {unit: mm, formula: cage.D, under: Dimensions}
  A: {unit: mm, deviation: 0/-0.3, under: Dimensions}
  B: {unit: mm, under: Dimensions}
  J: {unit: mm, under: Dimensions}
  C: {unit: mm, under: Dimensions}
  e: {type: text, under: Dimensions}
  f: {unit: mm, under: Dimensions}
  V: {unit: mm, under: Dimensions}
  M: {unit: mm, under: Dimensions}
  h: {unit: mm, under: Dimensions}
  q: {unit: mm, under: Dimensions}
  n_thread: {unit: mm, hidden: true}
  n: {template: "M{n_thread}", under: Dimensions}
  screw: {label: Screw, ref: screws}
  options: {label: Options, ref: options, many: true, optional: true}
groups:
  GR1:
    shared: {size: 1, cage: GR1, g: 10, c: 5, A: 8.5, B: 4, J: 3.9, C: 1.8, e: M2, f: 1.65, V: 3, M: 1.4, h: 1.9,
             q: 2.5, n_thread: 1.7, screw: n/a, options: [01, 02, 13]}
    rows:
      GR1 020: {L: 20, n_g: 1, weight: 2}
      GR1 030: {L: 30, n_g: 2, weight: 3}
      GR1 040: {L: 40, n_g: 3, weight: 4}
      GR1 050: {L: 50, n_g: 4, weight: 5}
      GR1 060: {L: 60, n_g: 5, weight: 6}
      GR1 070: {L: 70, n_g: 6, weight: 7}
      GR1 080: {L: 80, n_g: 7, weight: 8}
      GR1 090: {L: 90, n_g: 8, weight: 9}
      GR1 100: {L: 100, n_g: 9, weight: 10}
      GR1 120: {L: 120, n_g: 11, weight: 12}
      GR1 140: {L: 140, n_g: 13, weight: 14}
  GR2:
    shared: {size: 2, cage: GR2, g: 15, c: 7.5, A: 12, B: 6, J: 5.5, C: 2.5, e: M3, f: 2.5, V: 4.3, M: 2, h: 2.7,
             q: 3.5, n_thread: 2.5, screw: n/a, options: [01, 02, 13]}
    rows:
      GR2 030: {L: 30, n_g: 1, weight: 6}
      GR2 045: {L: 45, n_g: 2, weight: 9}
      GR2 060: {L: 60, n_g: 3, weight: 12}
      GR2 075: {L: 75, n_g: 4, weight: 15}
      GR2 090: {L: 90, n_g: 5, weight: 18}
      GR2 105: {L: 105, n_g: 6, weight: 22}
      GR2 120: {L: 120, n_g: 7, weight: 25}
      GR2 135: {L: 135, n_g: 8, weight: 28}
      GR2 150: {L: 150, n_g: 9, weight: 31}
      GR2 180: {L: 180, n_g: 11, weight: 37}
      GR2 210: {L: 210, n_g: 13, weight: 44}
  GR3:
    shared: {size: 3, cage: GR3, g: 25, c: 12.5, A: 18, B: 8, J: 8.2, C: 3.5, e: M4, f: 3.3, V: 6, M: 3.2, h: 4, q: 5.5,
             n_thread: 3, screw: VM3, options: [01, 02, 13]}
    rows:
      GR3 050: {L: 50, n_g: 1, weight: 23}
      GR3 075: {L: 75, n_g: 2, weight: 34}
      GR3 100: {L: 100, n_g: 3, weight: 45}
      GR3 125: {L: 125, n_g: 4, weight: 56}
      GR3 150: {L: 150, n_g: 5, weight: 67}
      GR3 175: {L: 175, n_g: 6, weight: 78}
      GR3 200: {L: 200, n_g: 7, weight: 89}
      GR3 225: {L: 225, n_g: 8, weight: 100}
      GR3 250: {L: 250, n_g: 9, weight: 111}
      GR3 275: {L: 275, n_g: 10, weight: 122}
      GR3 300: {L: 300, n_g: 11, weight: 133}
  GR6:
    shared: {size: 6, cage: GR6, g: 50, c: 25, A: 31, B: 15, J: 13.9, C: 6, e: M6, f: 5.2, V: 9.5, M: 5.2, h: 7, q: 9,
             n_thread: 5, screw: VM5, options: [01, 02, 13]}
    rows:
      GR6 100: {L: 100, n_g: 1, weight: 145}
      GR6 150: {L: 150, n_g: 2, weight: 220}
      GR6 200: {L: 200, n_g: 3, weight: 295}
      GR6 250: {L: 250, n_g: 4, weight: 370}
      GR6 300: {L: 300, n_g: 5, weight: 445}
      GR6 350: {L: 350, n_g: 6, weight: 520}
      GR6 400: {L: 400, n_g: 7, weight: 595}
      GR6 450: {L: 450, n_g: 8, weight: 670}
      GR6 500: {L: 500, n_g: 9, weight: 745}
      GR6 550: {L: 550, n_g: 10, weight: 815}
      GR6 600: {L: 600, n_g: 11, weight: 885}
  GR9:
    shared: {size: 9, cage: GR9, g: 100, c: 50, A: 44, B: 22, J: 19.7, C: 9, e: M8, f: 6.8, V: 10.5, M: 6.2, h: 10,
             q: 9, n_thread: 6, screw: VM6, options: [01, 02, 13]}
    rows:
      GR9 200: {L: 200, n_g: 1, weight: 630}
      GR9 300: {L: 300, n_g: 2, weight: 945}
      GR9 400: {L: 400, n_g: 3, weight: 1260}
      GR9 500: {L: 500, n_g: 4, weight: 1575}
      GR9 600: {L: 600, n_g: 5, weight: 1890}
      GR9 700: {L: 700, n_g: 6, weight: 2205}
      GR9 800: {L: 800, n_g: 7, weight: 2520}
      GR9 900: {L: 900, n_g: 8, weight: 2835}
      GR9 1000: {L: 1000, n_g: 9, weight: 3150}
      GR9 1100: {L: 1100, n_g: 10, weight: 3465}
      GR9 1200: {L: 1200, n_g: 11, weight: 3780}
  # Neither edition gives options for this size.
  GR12:
    shared: {size: 12, cage: GR12, g: 100, c: 50, A: 58, B: 28, J: 25.9, C: 12, e: M10, f: 8.5, V: 13.5, M: 8.2,
             h: {value: n/a, note: unknown}, q: {value: n/a, note: unknown}, n_thread: n/a, screw: VM8}
    rows:
      GR12 200: {L: 200, n_g: 1, weight: 1040}
      GR12 300: {L: 300, n_g: 2, weight: 1565}
      GR12 400: {L: 400, n_g: 3, weight: 2090}
      GR12 500: {L: 500, n_g: 4, weight: 2615}
      GR12 600: {L: 600, n_g: 5, weight: 3140}
      GR12 700: {L: 700, n_g: 6, weight: 3665}
      GR12 800: {L: 800, n_g: 7, weight: 4190}
      GR12 900: {L: 900, n_g: 8, weight: 4715}
      GR12 1000: {L: 1000, n_g: 9, weight: 5240}
      GR12 1100: {L: 1100, n_g: 10, weight: 5765}
      GR12 1200: {L: 1200, n_g: 11, weight: 6290}
