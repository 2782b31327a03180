title: Guides and further dimensions of TV tables
id: {label: Size}
columns:
  roller: {label: Roller diameter, symbol: D_w, unit: mm}
  alternative: {label: Alternative, type: text}
  X: {unit: mm, under: Dimensions}
  W: {unit: mm, under: Dimensions}
  Z: {unit: mm, under: Dimensions}
  Y: {unit: mm, under: Dimensions}
  d3: {type: text, under: Dimensions}
rows:
  TV00: {<<: &small {alternative: n/a, X: n/a, W: n/a, Z: n/a, Y: n/a, d3: n/a}, roller: 3}
  TV0: {<<: *small, roller: 3}
  TV01: {<<: *small, roller: 4.5}
  TV1: {<<: *small, roller: 4.5}
  TV2N: {roller: 6, alternative: {text: Sliding guides}, X: 25, W: 32, Z: 150, Y: 37, d3: 6 H7}
  TV3N: {roller: 6, alternative: {text: Sliding guides}, X: 50, W: 29, Z: 160, Y: 41, d3: 8 H7}
