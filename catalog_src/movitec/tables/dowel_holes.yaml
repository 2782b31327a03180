title: Dowel holes
id: {label: Size}
columns:
  width: {unit: mm, formula: "sizes[id].width", hidden: true}
  D1: {label: Diameter, unit: mm, under: &carriage {text: Carriage, context: linear table}}
  fit1: {label: Fit, type: text, under: *carriage, note: fit}
  t: {label: Depth, unit: mm, under: *carriage}
  C: {unit: mm, deviation: ±0.02, under: *carriage}
  D2: {label: Diameter, unit: mm, under: Base plate}
  fit2: {label: Fit, type: text, under: Base plate, note: fit}
  E: {unit: mm, deviation: ±0.02, under: Base plate}
notes:
  fit: As printed. A small letter denotes a shaft, so H7 is probably meant.
  doubtful: As printed, but larger than in the next size. Have the maker confirm it.
  letters: The drawing for the lettered dimensions is not in the source. Ask the maker for it.
rows:
  100: {D1: 6, fit1: h7, t: 8, C: 98, D2: 6, fit2: h7, E: 80}
  150: {D1: 8, fit1: h7, t: 15, C: {value: 130, note: doubtful}, D2: 8, fit2: h7, E: 120}
  200: {D1: 8, fit1: h7, t: 15, C: 120, D2: 8, fit2: h7, E: 170}
  250: {D1: 8, fit1: h7, t: 15, C: 150, D2: 8, fit2: h7, E: 220}
  300: {D1: 8, fit1: h7, t: 15, C: 250, D2: 8, fit2: h7, E: 260}
  400: {D1: 8, fit1: h7, t: 15, C: 280, D2: 8, fit2: h7, E: 360}
