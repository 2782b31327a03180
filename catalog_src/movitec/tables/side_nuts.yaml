title: T-nuts for the side slots
id: {label: Order code}
columns:
  sizes: {label: Sizes, ref: sizes, many: true}
  A: {unit: mm, under: Dimensions}
  B: {unit: mm, under: Dimensions}
  M: {label: Thread, type: text}
notes:
  letters: The drawing for the lettered dimensions is not in the source. Ask the maker for it.
rows:
  IL 150-01: {sizes: [150], A: 10, B: n/a, M: M4}
  IL 150-02: {sizes: [150], A: 60, B: 50, M: M4}
  IL 200-01: {sizes: [200, 250, 300], A: 10, B: n/a, M: M4}
  IL 200-02: {sizes: [200, 250, 300], A: 60, B: 50, M: M4}
