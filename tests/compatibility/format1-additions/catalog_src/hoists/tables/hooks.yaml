title: Hooks
columns:
  load: {unit: kg}
rows:
  H1: {load: 500}
