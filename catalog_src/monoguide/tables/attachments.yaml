title: Wipers and lubrication unit
id: {label: Size}
designation: "{size}"
columns:
  size: {hidden: true}
  S: {label: Metal wiper TPA, unit: mm}
  S2: {label: "Wiper TPNBR, TPVIT", unit: mm}
  S1: {label: Lubrication unit TLL, unit: mm}
  K: {label: All three, unit: mm, note: other}
notes:
  other: Not the dimension {math}`K` of the carriages.
rows:
  25: {size: 25, S: 1, S2: 6, S1: 16, K: 2.6}
  35: {size: 35, S: 1, S2: 6, S1: 20, K: 3.3}
  45: {size: 45, S: 1.5, S2: 6, S1: 23, K: 4}
  55: {size: 55, S: 2, S2: 7, S1: 27, K: 4.8}
