title: Lubrication unit TLL
id: {label: Type}
columns:
  oil: {label: Oil, ref: oils}
  interval: {label: Longest interval, symbol: L_max, unit: km}
rows:
  TLL: {oil: ISO VG 220, interval: 5000}
