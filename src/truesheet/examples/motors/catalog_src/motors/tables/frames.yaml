title: Dimensions of the motors
id: {label: Frame size, index: false}
columns:
  H: {unit: mm, under: Feet}
  A: {unit: mm, under: Feet}
  B: {unit: mm, under: Feet}
  C: {unit: mm, under: Feet}
  K: {unit: mm, under: Feet}
  D: {unit: mm, under: Shaft}
  E: {unit: mm, under: Shaft}
  F: {unit: mm, under: Shaft}
  GA: {unit: mm, under: Shaft}
  DB: {symbol: DB, type: text, under: Shaft}
  AC: {unit: mm, under: Housing}
  AD: {unit: mm, under: Housing}
  L: {unit: mm, under: Housing}
  entry: {label: Cable entry, type: text}
rows:
  80M: {H: 80 0/-0.5, A: 125, B: 100, C: 50, K: 10, D: 19 j6, E: 40, F: 6, GA: 21.5, DB: M6, AC: 159, AD: 121, L: 292, entry: 1 × M25}
  80L: {H: 80 0/-0.5, A: 125, B: 100, C: 50, K: 10, D: 19 j6, E: 40, F: 6, GA: 21.5, DB: M6, AC: 159, AD: 121, L: 327, entry: 1 × M25}
  90S: {H: 90 0/-0.5, A: 140, B: 100, C: 56, K: 10, D: 24 j6, E: 50, F: 8, GA: 27, DB: M8, AC: 178, AD: 126, L: 347, entry: 1 × M25}
  90L: {H: 90 0/-0.5, A: 140, B: 125, C: 56, K: 10, D: 24 j6, E: 50, F: 8, GA: 27, DB: M8, AC: 178, AD: 126, L: 387, entry: 1 × M25}
  100L: {H: 100 0/-0.5, A: 160, B: 140, C: 63, K: 12, D: 28 j6, E: 60, F: 8, GA: 31, DB: M10, AC: 198, AD: 166, L: 396, entry: 2 × M32}
  100LX: {H: 100 0/-0.5, A: 160, B: 140, C: 63, K: 12, D: 28 j6, E: 60, F: 8, GA: 31, DB: M10, AC: 198, AD: 166, L: 431, entry: 2 × M32}
  112M: {H: 112 0/-0.5, A: 190, B: 140, C: 70, K: 12, D: 28 j6, E: 60, F: 8, GA: 31, DB: M10, AC: 222, AD: 177, L: 414, entry: 2 × M32}
  132S: {H: 132 0/-0.5, A: 216, B: 140, C: 89, K: 12, D: 38 k6, E: 80, F: 10, GA: 41, DB: M12, AC: 262, AD: 202, L: 465, entry: 2 × M32}
  132M: {H: 132 0/-0.5, A: 216, B: 178, C: 89, K: 12, D: 38 k6, E: 80, F: 10, GA: 41, DB: M12, AC: 262, AD: 202, L: 515, entry: 2 × M32}
  160M: {H: 160 0/-0.5, A: 254, B: 210, C: 108, K: 15, D: 42 k6, E: 110, F: 12, GA: 45, DB: M16, AC: 314, AD: 237, L: 604, entry: 2 × M40}
