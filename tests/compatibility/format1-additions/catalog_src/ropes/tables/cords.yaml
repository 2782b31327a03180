title: Cords
columns:
  d: {label: Diameter, unit: in}
rows:
  C1: {d: 0.125}
