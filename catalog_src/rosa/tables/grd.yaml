title: Double-prism guides GRD
id: {label: Designation}
designation: "GRD{size} {L}"
datasheets: groups
sheet: sheet-grd
figure: grd
view: {columns: [L, g, c, g1, g2, c1, d, t, e, f, V, M]}
columns:
  size: {hidden: true}
  L: {label: Length, unit: mm}
  g: {unit: mm, under: Dimensions}
  c: {unit: mm, under: Dimensions}
  g1: {unit: mm, under: Dimensions}
  g2: {unit: mm, under: Dimensions}
  c1: {unit: mm, under: Dimensions}
  d: {unit: mm, under: Dimensions}
  t: {unit: mm, under: Dimensions}
  e: {type: text, under: Dimensions}
  f: {unit: mm, under: Dimensions}
  V: {unit: mm, under: Dimensions}
  M: {unit: mm, under: Dimensions}
  A: {unit: mm, under: Dimensions}
  A1: {unit: mm, under: Dimensions}
  Q: {unit: mm, under: Dimensions}
  J: {unit: mm, under: Dimensions}
  B: {unit: mm, under: Dimensions}
  B1: {unit: mm, under: Dimensions}
  B2: {unit: mm, under: Dimensions}
  D: {unit: mm, under: Dimensions}
  K: {unit: mm, under: Dimensions}
  i: {unit: mm, under: Dimensions}
groups:
  GRD3:
    shared: {size: 3, g: 50, c: 25, c1: 12.5, d: 3, t: 6.5, e: M5, f: 4.2, V: 7.5, M: 4.2, A: 46, A1: 57, Q: 28,
             J: 26.6, B: 8, B1: 11.5, B2: 12, D: 3, K: 4, i: 0.5}
    rows:
      GRD3 200: {L: 200, g1: 175, g2: n/a}
      GRD3 300: {L: 300, g1: 125, g2: 150}
      GRD3 400: {L: 400, g1: 187.5, g2: 187.5}
      GRD3 500: {L: 500, g1: 225, g2: 250}
  GRD6:
    shared: {size: 6, g: 100, c: 50, c1: 25, d: 6, t: 12, e: M6, f: 5.2, V: 9.5, M: 5.2, A: 76, A1: 94, Q: 45, J: 41.8,
             B: 15, B1: 19, B2: 20, D: 6, K: 5, i: 1}
    rows:
      GRD6 200: {L: 200, g1: 150, g2: n/a}
      GRD6 300: {L: 300, g1: 250, g2: n/a}
      GRD6 400: {L: 400, g1: 175, g2: 175}
      GRD6 500: {L: 500, g1: 210, g2: 240}
      GRD6 600: {L: 600, g1: 275, g2: 275}
      GRD6 700: {L: 700, g1: 310, g2: 340}
      GRD6 800: {L: 800, g1: 375, g2: 375}
      GRD6 900: {L: 900, g1: 410, g2: 440}
      GRD6 1000: {L: 1000, g1: 475, g2: 475}
  GRD9:
    shared: {size: 9, g: 100, c: 50, c1: 25, d: 8, t: 16, e: M8, f: 6.8, V: 10.5, M: 6.2, A: 116, A1: 150, Q: 72,
             J: 67.4, B: 22, B1: 27, B2: 28, D: 9, K: 6, i: 1}
    rows:
      GRD9 300: {L: 300, g1: 250, g2: n/a}
      GRD9 400: {L: 400, g1: 175, g2: 175}
      GRD9 500: {L: 500, g1: 210, g2: 240}
      GRD9 600: {L: 600, g1: 275, g2: 275}
      GRD9 700: {L: 700, g1: 310, g2: 340}
      GRD9 800: {L: 800, g1: 375, g2: 375}
      GRD9 900: {L: 900, g1: 410, g2: 440}
      GRD9 1000: {L: 1000, g1: 475, g2: 475}
