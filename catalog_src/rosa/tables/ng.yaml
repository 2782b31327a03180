title: Crossed roller guides NG
id: {label: Designation}
designation: "NG{size} {L:03}"
datasheets: groups
sheet: sheet-ng
figure: roller-guide
view: {columns: [L, n_g, weight, g, c, D, A, B, J, C, e, f, V, M, h, q, n, screw]}
columns:
  size: {hidden: true}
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
  n: {type: text, under: Dimensions}
  cage: {label: Cage, ref: ng_cages}
  screw: {label: Screw, ref: screws}
  options: {label: Options, ref: options, many: true}
groups:
  NG4:
    shared: {size: 4, g: 25, c: 12.5, A: 19, B: 9, J: 9, C: 3.5, e: M3, f: 2.65, V: 5.5, M: 2.7, h: 3.5, q: 6, n: M3,
             cage: BN4, screw: VBN4, options: [01, 02, 13]}
    rows:
      NG4 050: {L: 50, n_g: 1, weight: 27}
      NG4 075: {L: 75, n_g: 2, weight: 41}
      NG4 100: {L: 100, n_g: 3, weight: 55}
      NG4 125: {L: 125, n_g: 4, weight: 69}
      NG4 150: {L: 150, n_g: 5, weight: 83}
      NG4 175: {L: 175, n_g: 6, weight: 97}
      NG4 200: {L: 200, n_g: 7, weight: 111}
      NG4 225: {L: 225, n_g: 8, weight: 125}
      NG4 250: {L: 250, n_g: 9, weight: 139}
      NG4 275: {L: 275, n_g: 10, weight: 153}
      NG4 300: {L: 300, n_g: 11, weight: 167}
  NG6:
    shared: {size: 6, g: 25, c: 12.5, A: 25, B: 12, J: 12, C: 5, e: M4, f: 3.3, V: 7, M: 3.2, h: 5, q: 6, n: M3,
             cage: BN6, screw: VBN6, options: [01, 02, 13]}
    rows:
      NG6 100: {L: 100, n_g: 3, weight: 92}
      NG6 150: {L: 150, n_g: 5, weight: 138}
      NG6 200: {L: 200, n_g: 7, weight: 184}
      NG6 250: {L: 250, n_g: 9, weight: 230}
      NG6 300: {L: 300, n_g: 11, weight: 276}
      NG6 350: {L: 350, n_g: 13, weight: 322}
      NG6 400: {L: 400, n_g: 15, weight: 368}
