title: Chains
columns:
  load: {unit: kg}
  end: {ref: [hooks, eyes]}
rows:
  C5: {load: 400, end: H1}
  C8: {load: 1200, end: E2}
