title: Pins
datasheets: rows
figure: [pin, head.pdf]
columns:
  head: {ref: heads}
  L: {unit: mm}
rows:
  P1: {head: H1, L: 40}
