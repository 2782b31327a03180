title: Recirculating ball tables TRKD
id: {label: Designation}
designation: "TRKD{size} {L}"
datasheets: groups
sheet: sheet-trkd
figure: trkd
view: {columns: [H, L, load, A, B, L1, Q, lg, D, b, e, I, I3, o, t, unit]}
columns:
  size: {hidden: true}
  unit: {label: Ball unit, ref: rk}
  H: {label: Stroke, unit: mm}
  L: {label: Length, unit: mm}
  load: {label: Permissible load, symbol: F_max, unit: N}
  A: {unit: mm, under: Dimensions}
  B: {unit: mm, under: Dimensions}
  L1: {unit: mm, under: Dimensions}
  Q: {unit: mm, under: Dimensions}
  lg: {symbol: l_g, unit: mm, formula: unit.Kt, under: Dimensions}
  D: {unit: mm, formula: unit.D, under: Dimensions}
  b: {unit: mm, under: Dimensions}
  e: {type: text, under: Dimensions}
  I: {unit: mm, under: Dimensions}
  I3: {unit: mm, under: Dimensions}
  o: {unit: mm, under: Dimensions}
  t: {unit: mm, under: Dimensions}
groups:
  TRKD3:
    shared: {size: 3, unit: RK3 075, load: 850, A: 22.5, B: 70, L1: 80, Q: 28, b: 53, e: M4, I: 27.5, I3: 25, o: 5,
             t: 18.5}
    rows:
      TRKD3 200: {H: 120, L: 200}
      TRKD3 300: {H: 220, L: 300}
      TRKD3 400: {H: 320, L: 400}
      TRKD3 500: {H: 420, L: 500}
  TRKD6:
    shared: {size: 6, unit: RK6 100, load: 1430, A: 36, B: 120, L1: 105, Q: 45, b: 86, e: M6, I: 27.5, I3: 50, o: 8,
             t: 31}
    rows:
      TRKD6 200: {H: 95, L: 200}
      TRKD6 300: {H: 195, L: 300}
      TRKD6 400: {H: 295, L: 400}
      TRKD6 500: {H: 395, L: 500}
      TRKD6 600: {H: 495, L: 600}
      TRKD6 700: {H: 595, L: 700}
      TRKD6 800: {H: 695, L: 800}
      TRKD6 900: {H: 795, L: 900}
      TRKD6 1000: {H: 895, L: 1000}
  TRKD9:
    shared: {size: 9, unit: RK9 150, load: 3300, A: 49, B: 180, L1: 155, Q: 72, b: 126, e: M8, I: 27.5, I3: 100, o: 10,
             t: 43}
    rows:
      TRKD9 300: {H: 145, L: 300}
      TRKD9 400: {H: 245, L: 400}
      TRKD9 500: {H: 345, L: 500}
      TRKD9 600: {H: 445, L: 600}
      TRKD9 700: {H: 545, L: 700}
      TRKD9 800: {H: 645, L: 800}
      TRKD9 900: {H: 745, L: 900}
      TRKD9 1000: {H: 845, L: 1000}
