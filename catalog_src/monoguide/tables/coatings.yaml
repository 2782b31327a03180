title: Chromium coating
id: {label: Coating}
columns:
  t: {label: Layer thickness, unit: µm}
  look: {label: Appearance, type: text, translate: true}
  L_max: {label: Longest rail in one piece, unit: m}
  classes: {label: Accuracy classes, ref: accuracy, many: true}
rows:
  HCP: {t: 2..4, look: matt silver, L_max: 2, classes: [Q1, Q2, Q3]}
