title: Clamps by size
id: {label: Size}
columns:
  width: {unit: mm, formula: "sizes[id].width", hidden: true}
  set: {label: Order code, ref: clamp_sets}
  A: {unit: mm, under: Dimensions}
  B: {unit: mm, under: Dimensions}
rows:
  100: {set: ST 100-01, A: 140, B: 112}
  150: {set: ST 150-01, A: 198, B: 165}
  200: {set: ST 200-01, A: 256, B: 220}
  250: {set: ST 200-01, A: 306, B: 270}
  300: {set: ST 300-01, A: 366, B: 320}
  400: {set: ST 400-01, A: 484, B: 425}
