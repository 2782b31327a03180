title: Accessories
id: {label: Code}
columns:
  picture: {label: Picture, type: picture}
  what: {label: Description, type: text, translate: true}
  with: {label: Supplied with, type: text, translate: true, bullets: true}
  sizes: {label: Size, type: text}
  measure: {label: Dimensions, type: text, optional: true}
rows:
  FB2025 zw: {picture: plate, what: Base plate, with: [Four anchor bolts, Shims for levelling, Earthing lug], sizes: 25 / 40, measure: 12 × 200 × 250}
  VK12/L: {picture: valve, what: Check valve, with: Strainer; Two gaskets, sizes: "25", measure: G 1/8"}
  GD3.08: {picture: seal, what: Seal, with: n/a, sizes: "40"}
