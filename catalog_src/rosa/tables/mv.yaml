title: Sliding guides M/V
id: {label: Designation}
designation: "M/V{size} {L:03}"
datasheets: groups
sheet: sheet-mv
figure: sliding-guide
view: {columns: [L, n_g, weight_m, weight_v, g, c, A, B, J, J1, C, e, f, V, M, width, screw]}
columns:
  size: {hidden: true}
  L: {label: Length, unit: mm}
  n_g: {label: Hole pitches}
  weight_m: {symbol: m_M, unit: g, under: Weight}
  weight_v: {symbol: m_V, unit: g, under: Weight}
  g: {unit: mm, under: Dimensions}
  c: {unit: mm, under: Dimensions}
  A: {unit: mm, deviation: 0/-0.3, under: Dimensions}
  B: {unit: mm, under: Dimensions}
  J: {unit: mm, under: Dimensions}
  J1: {unit: mm, under: Dimensions}
  C: {unit: mm, under: Dimensions}
  e: {type: text, under: Dimensions}
  f: {unit: mm, under: Dimensions}
  V: {unit: mm, under: Dimensions}
  M: {unit: mm, under: Dimensions}
  width: {label: Bearing width, symbol: b, unit: cm}
  screw: {label: Screw, ref: screws}
  options: {label: Options, ref: options, many: true}
groups:
  M/V3:
    shared: {size: 3, g: 25, c: 12.5, A: 18, B: 8, J: 9, J1: 10.8, C: 3.5, e: M4, f: 3.3, V: 6, M: 3.1, width: 0.3,
             screw: VM3, options: [02, 03, 13]}
    rows:
      M/V3 050: {L: 50, n_g: 1, weight_m: 19, weight_v: 25}
      M/V3 075: {L: 75, n_g: 2, weight_m: 30, weight_v: 38}
      M/V3 100: {L: 100, n_g: 3, weight_m: 41, weight_v: 51}
      M/V3 125: {L: 125, n_g: 4, weight_m: 52, weight_v: 64}
      M/V3 150: {L: 150, n_g: 5, weight_m: 63, weight_v: 77}
      M/V3 175: {L: 175, n_g: 6, weight_m: 74, weight_v: 90}
      M/V3 200: {L: 200, n_g: 7, weight_m: 85, weight_v: 103}
      M/V3 225: {L: 225, n_g: 8, weight_m: 96, weight_v: 116}
      M/V3 250: {L: 250, n_g: 9, weight_m: 107, weight_v: 129}
      M/V3 275: {L: 275, n_g: 10, weight_m: 118, weight_v: 142}
      M/V3 300: {L: 300, n_g: 11, weight_m: 130, weight_v: 155}
  M/V6:
    shared: {size: 6, g: 50, c: 25, A: 31, B: 15, J: 16, J1: 19.3, C: 6, e: M6, f: 5.3, V: 10, M: 5.2, width: 0.6,
             screw: VM5, options: [02, 03, 13]}
    rows:
      M/V6 100: {L: 100, n_g: 1, weight_m: 145, weight_v: 175}
      M/V6 150: {L: 150, n_g: 2, weight_m: 218, weight_v: 263}
      M/V6 200: {L: 200, n_g: 3, weight_m: 290, weight_v: 350}
      M/V6 250: {L: 250, n_g: 4, weight_m: 363, weight_v: 438}
      M/V6 300: {L: 300, n_g: 5, weight_m: 435, weight_v: 525}
      M/V6 350: {L: 350, n_g: 6, weight_m: 508, weight_v: 613}
      M/V6 400: {L: 400, n_g: 7, weight_m: 580, weight_v: 700}
      M/V6 450: {L: 450, n_g: 8, weight_m: 653, weight_v: 788}
      M/V6 500: {L: 500, n_g: 9, weight_m: 725, weight_v: 875}
  M/V9:
    shared: {size: 9, g: 100, c: 50, A: 44, B: 22, J: 24, J1: 28, C: 9, e: M8, f: 6.8, V: 11, M: 6.2, width: 1.2,
             screw: VM6, options: [02, 03, 13]}
    rows:
      M/V9 200: {L: 200, n_g: 1, weight_m: 640, weight_v: 770}
      M/V9 300: {L: 300, n_g: 2, weight_m: 955, weight_v: 1156}
      M/V9 400: {L: 400, n_g: 3, weight_m: 1270, weight_v: 1543}
      M/V9 500: {L: 500, n_g: 4, weight_m: 1585, weight_v: 1930}
      M/V9 600: {L: 600, n_g: 5, weight_m: 1900, weight_v: 2316}
      M/V9 700: {L: 700, n_g: 6, weight_m: 2215, weight_v: 2703}
      M/V9 800: {L: 800, n_g: 7, weight_m: 2530, weight_v: 3089}
      M/V9 900: {L: 900, n_g: 8, weight_m: 2845, weight_v: 3476}
      M/V9 1000: {L: 1000, n_g: 9, weight_m: 3160, weight_v: 3862}
  M/V12:
    shared: {size: 12, g: 100, c: 50, A: 58, B: 28, J: 33, J1: 35.5, C: 12, e: M10, f: 8.5, V: 15, M: 8.2, width: 1.6,
             screw: VM8, options: [02, 03, 13]}
    rows:
      M/V12 200: {L: 200, n_g: 1, weight_m: 1130, weight_v: 1224}
      M/V12 300: {L: 300, n_g: 2, weight_m: 1690, weight_v: 1836}
      M/V12 400: {L: 400, n_g: 3, weight_m: 2250, weight_v: 2448}
      M/V12 500: {L: 500, n_g: 4, weight_m: 2810, weight_v: 3060}
      M/V12 600: {L: 600, n_g: 5, weight_m: 3370, weight_v: 3672}
      M/V12 700: {L: 700, n_g: 6, weight_m: 3930, weight_v: 4284}
      M/V12 800: {L: 800, n_g: 7, weight_m: 4490, weight_v: 4896}
      M/V12 900: {L: 900, n_g: 8, weight_m: 5050, weight_v: 5508}
      M/V12 1000: {L: 1000, n_g: 9, weight_m: 5610, weight_v: 6120}
      M/V12 1100: {L: 1100, n_g: 10, weight_m: 6175, weight_v: 6732}
      M/V12 1200: {L: 1200, n_g: 11, weight_m: 6740, weight_v: 7344}
