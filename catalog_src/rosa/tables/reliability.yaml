title: Reliability factor
id: {hidden: true}
view: {transpose: true}
columns:
  R: {label: Reliability, unit: "%"}
  a: {label: Reliability factor}
rows:
  R90: {R: 90, a: 1.00}
  R95: {R: 95, a: 0.62}
  R96: {R: 96, a: 0.53}
  R97: {R: 97, a: 0.44}
  R98: {R: 98, a: 0.33}
  R99: {R: 99, a: 0.21}
