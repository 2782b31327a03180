title: Relubrication intervals with grease
id: {hidden: true}
designation: "{band} {size}"
columns:
  band: {ref: bands, hidden: true}
  ratio: {label: "Load ratio {math}`C / P`", formula: band.ratio}
  least: {formula: ratio.min, hidden: true}
  size: {label: Size}
  interval: {label: Relubrication interval, symbol: L_r, unit: km}
groups:
  G8:
    shared: {band: G8}
    rows:
      G8 25: {size: 25, interval: 800}
      G8 35: {size: 35, interval: 500}
      G8 45: {size: 45, interval: 300}
      G8 55: {size: 55, interval: 200}
  G5:
    shared: {band: G5}
    rows:
      G5 25: {size: 25, interval: 500}
      G5 35: {size: 35, interval: 300}
      G5 45: {size: 45, interval: 150}
      G5 55: {size: 55, interval: 100}
  G3:
    shared: {band: G3}
    rows:
      G3 25: {size: 25, interval: 200}
      G3 35: {size: 35, interval: 150}
      G3 45: {size: 45, interval: 80}
      G3 55: {size: 55, interval: 50}
  G2:
    shared: {band: G2}
    rows:
      G2 25: {size: 25, interval: 120}
      G2 35: {size: 35, interval: 80}
      G2 45: {size: 45, interval: 40}
      G2 55: {size: 55, interval: 25}
