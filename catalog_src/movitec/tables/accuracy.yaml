title: Accuracy classes of the screws
id: {label: ISO class}
columns:
  e300: {label: Positioning accuracy over 300 mm, unit: µm}
  repeatability: {label: Repeatability, symbol: e_r, unit: µm}
rows:
  5: {e300: 23, repeatability: ±10}
  7: {e300: 52, repeatability: ±15}
  9: {e300: 100, repeatability: ±50}
