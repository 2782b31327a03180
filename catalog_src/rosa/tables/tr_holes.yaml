title: Fixing holes in the base of TR and TRL tables
id: {label: Size}
figure: base-holes
columns:
  a: {unit: mm, under: Dimensions}
  b1: {unit: mm, under: Dimensions}
  e: {unit: mm, under: Dimensions}
  h: {unit: mm, under: Dimensions}
  d: {unit: mm, under: Dimensions}
  d1: {unit: mm, under: Dimensions}
rows:
  TR1/TRL1: {a: 3.5, b1: 10, e: 22, h: 2.5, d: 4.1, d1: 2.5}
  TR2/TRL2: {a: 5, b1: 15, e: 30, h: 3.5, d: 6, d1: 3.5}
  TR3/TRL3: {a: 10, b1: 25, e: 40, h: 5, d: 7.5, d1: 4.5}
  TR6/TRL6: {a: 10, b1: 50, e: 60, h: 7, d: 11, d1: 7}
  TR9: {a: 55, b1: 100, e: 90, h: 9, d: 14, d1: 9}
