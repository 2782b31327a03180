monoguide:
  title: Order code
  pattern: "MG {size} {type} {n} L{L} {accuracy} {preload} {axis}"
  fields:
    size: {label: Size, ref: rails}
    type: {label: Carriage type, ref: types}
    n: {label: Carriages per rail, min: 1}
    L: {label: Rail length, unit: mm, min: 1}
    accuracy: {label: Accuracy class, ref: accuracy}
    preload: {label: Preload class, ref: preloads}
    # The original shows only II. The other numerals are assumed.
    axis: {label: Rails per axis, values: [I, II, III, IV]}
  verdicts:
    - require: n == floor(n) and L / 1 mm == floor(L / 1 mm)
      label: Count and length are whole numbers
    - require: n * row(carriages, size=size.size, length=type.length).L <= L
      label: The carriages fit on the rail
  examples: [MG 35 SC 2 L598 Q1 P2 II, MG 55 LL 3 L1978 Q0 P3 I]
