title: Cages for NG guides
id: {label: Cage}
columns:
  D: {label: Roller diameter, unit: mm}
  t: {label: Roller pitch, unit: mm}
  C: {label: Permissible load per roller, unit: N}
rows:
  BN4: {D: 4.5, t: 6.5, C: 850}
  BN6: {D: 6.5, t: 8.5, C: 1800}
