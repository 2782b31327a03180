title: Permissible deviations of GR guides
id: {hidden: true}
notes:
  drawing: The maker defines this dimension only by a drawing, which is not reproduced.
columns:
  feature: {label: Feature, type: text}
  L: {label: For lengths, unit: mm, optional: true}
  fixed: {label: Fixed, symbol: Delta, unit: mm, under: Permissible deviation, optional: true}
  relative: {label: Share of the length, symbol: delta, unit: ‰, under: Permissible deviation, optional: true}
rows:
  first: {feature: {text: First dimension of the record, note: drawing}, fixed: ±0.2}
  pitch: {feature: {text: Hole pitch}, fixed: ±0.3}
  span-short: {feature: {text: Length of the hole pattern}, L: ≤ 350, fixed: ±0.3}
  span-long: {feature: {text: Length of the hole pattern}, L: "> 350", relative: ±0.8}
  total-short: {feature: {text: Overall length}, L: ≤ 300, fixed: ±0.3}
  total-long: {feature: {text: Overall length}, L: "> 300", relative: ±1}
  X: {feature: {text: "Dimension {math}`X`", note: drawing}, fixed: ±0.005}
  X-selected: {feature: {text: "Dimension {math}`X`, selected quality QS", note: drawing}, fixed: ±0.0025}
  Y: {feature: {text: "Dimension {math}`Y`", note: drawing}, fixed: -0.1..0}
