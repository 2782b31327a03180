title: Electropneumatic safety brake
id: {label: Size}
columns:
  width: {unit: mm, formula: "sizes[id].width", hidden: true}
  A: {unit: mm, under: Dimensions}
  A1: {unit: mm, under: Dimensions}
  A2: {unit: mm, under: Dimensions}
  B1: {unit: mm, under: Dimensions}
  B2: {unit: mm, under: Dimensions}
  C: {type: text, under: Dimensions}
notes:
  doubtful: As printed, but smaller than in the size before. Have the maker confirm it.
  letters: The drawing for the lettered dimensions is not in the source. Ask the maker for it.
rows:
  100: {A: n/a, A1: n/a, A2: n/a, B1: n/a, B2: n/a, C: n/a}
  150: {A: 74, A1: 34, A2: 54, B1: 99.5, B2: 44, C: M5}
  200: {A: 74, A1: 34, A2: 54, B1: 104, B2: 48.5, C: M5}
  250: {A: 85, A1: 34, A2: 58, B1: 117.5, B2: 58, C: M5}
  300: {A: 85, A1: 34, A2: 58, B1: 116, B2: {value: 48, note: doubtful}, C: M5}
  400: {A: 92, A1: 38, A2: 64, B1: 140, B2: 63, C: M5}
