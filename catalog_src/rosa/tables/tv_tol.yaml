title: Tolerances of TV tables
id: {label: Size}
notes:
  lateral: Over the full stroke. The maker calls both values lateral; the second is probably vertical.
columns:
  flatness: {label: Flatness of the top, symbol: Delta_E, unit: µm}
  parallel1: {symbol: Delta_1, unit: µm, under: Running parallelism, note: lateral}
  parallel2: {symbol: Delta_2, unit: µm, under: Running parallelism, note: lateral}
rows:
  TV00: {flatness: 10, parallel1: 4, parallel2: 4}
  TV0: {flatness: 10, parallel1: 6, parallel2: 6}
  TV01: {flatness: 15, parallel1: 8, parallel2: 8}
  TV1: {flatness: 15, parallel1: 10, parallel2: 10}
  TV2N: {flatness: 20, parallel1: 12, parallel2: 12}
  TV3N: {flatness: 25, parallel1: 12, parallel2: 12}
