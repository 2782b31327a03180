title: Angles
columns:
  f: {label: Factor}
  h: {label: Height, unit: mm}
rows:
  0: {f: 1.00, h: 1000}
  30: {f: 1.15, h: 866}
  60: {f: 2.00, h: 500}
