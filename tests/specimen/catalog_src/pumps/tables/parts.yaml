title: Accessories
id: {label: Code}
columns:
  picture: {label: Picture, type: text}
  what: {label: Description, type: text, translate: true}
  sizes: {label: Size, type: text}
  measure: {label: Dimensions, type: text, optional: true}
rows:
  FB2025 zw: {picture: {text: "![Base plate](plate)"}, what: Base plate, sizes: 25 / 40, measure: 12 × 200 × 250}
  VK12/L: {picture: {text: "![Check valve](valve)"}, what: Check valve, sizes: "25", measure: G 1/8"}
  GD3.08: {picture: {text: "![Seal](seal)"}, what: Seal, sizes: "40"}
