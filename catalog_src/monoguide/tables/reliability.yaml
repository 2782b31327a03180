title: Reliability factor
id: {hidden: true}
designation: "R{R}"
view: {transpose: true}
columns:
  R: {label: Reliability, unit: "%"}
  a1: {label: Reliability factor}
rows:
  R90: {R: 90, a1: 1.00}
  R95: {R: 95, a1: 0.62}
  R96: {R: 96, a1: 0.53}
  R97: {R: 97, a1: 0.44}
  R98: {R: 98, a1: 0.33}
  R99: {R: 99, a1: 0.21}
