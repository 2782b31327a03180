title: Metal needle cages HW
id: {label: Cage}
figure: needle-cage
columns:
  D: {unit: mm, under: Dimensions}
  b1: {unit: mm, under: Dimensions}
  S: {unit: mm, under: Dimensions}
  t: {unit: mm, under: Dimensions}
  t1: {unit: mm, under: Dimensions}
  a: {unit: mm, under: Dimensions}
  needles: {label: Needles per element, symbol: z}
  C: {label: Permissible load per element, unit: N}
rows:
  HW10: {D: 2, b1: 4.8, S: 10, t: 26, t1: 4, a: 2, needles: 6, C: 5140}
  HW15: {D: 2, b1: 6.8, S: 15, t: 32, t1: 4.5, a: 2, needles: 7, C: 8680}
  HW20: {D: 2.5, b1: 9.8, S: 20.5, t: 45, t1: 5.5, a: 2.4, needles: 8, C: 17920}
  HW25: {D: 3, b1: 13.8, S: 26, t: 60, t1: 6, a: 3, needles: 9, C: 33750}
  HW30: {D: 3.5, b1: 17.8, S: 31.5, t: 75, t1: 7, a: 3.2, needles: 10, C: 55000}
