title: Eyes
columns:
  load: {unit: t}
rows:
  E2: {load: 2}
