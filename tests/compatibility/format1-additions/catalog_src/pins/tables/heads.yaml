title: Heads
columns:
  D: {unit: mm}
rows:
  H1: {D: 12}
