title: Relubrication intervals with oil
id: {hidden: true}
designation: "{band} {size}"
columns:
  band: {ref: bands, hidden: true}
  ratio: {label: "Load ratio {math}`C / P`", formula: band.ratio}
  least: {formula: ratio.min, hidden: true}
  size: {label: Size}
  interval: {label: Relubrication interval, symbol: L_r, unit: km}
  V: {label: Oil per carriage, unit: cm^3}
notes:
  doubt: As printed, but more than the first fill. It may be the sum of several pulses.
  less: As printed, though less than for the next smaller size.
groups:
  O8:
    shared: {band: O8}
    rows:
      O8 25: {size: 25, interval: 400, V: {value: 1.2, note: doubt}}
      O8 35: {size: 35, interval: 250, V: {value: 1.2, note: doubt}}
      O8 45: {size: 45, interval: 125, V: 1.2}
      O8 55: {size: 55, interval: 100, V: 1.5}
  O5:
    shared: {band: O5}
    rows:
      O5 25: {size: 25, interval: 250, V: 0.7}
      O5 35: {size: 35, interval: 180, V: 1.0}
      O5 45: {size: 45, interval: 90, V: {value: 0.9, note: less}}
      O5 55: {size: 55, interval: 60, V: 1.2}
  O3:
    shared: {band: O3}
    rows:
      O3 25: {size: 25, interval: 100, V: 0.4}
      O3 35: {size: 35, interval: 80, V: 0.6}
      O3 45: {size: 45, interval: 40, V: {value: 0.45, note: less}}
      O3 55: {size: 55, interval: 30, V: 0.5}
  O2:
    shared: {band: O2}
    rows:
      O2 25: {size: 25, interval: 40, V: 0.2}
      O2 35: {size: 35, interval: 30, V: 0.25}
      O2 45: {size: 45, interval: 20, V: 0.25}
      O2 55: {size: 55, interval: 15, V: 0.25}
