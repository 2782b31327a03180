title: Clamp sets
id: {label: Order code}
columns:
  C: {unit: mm, under: Dimensions}
  D: {unit: mm, under: Dimensions}
  M: {label: Thread, type: text}
notes:
  letters: The drawing for the lettered dimensions is not in the source. Ask the maker for it.
rows:
  ST 100-01: {C: 60, D: 40, M: M5}
  ST 150-01: {C: 60, D: 40, M: M6}
  ST 200-01: {C: 80, D: 60, M: M8}
  ST 300-01: {C: 80, D: 60, M: M8}
  ST 400-01: {C: 100, D: 80, M: M10}
