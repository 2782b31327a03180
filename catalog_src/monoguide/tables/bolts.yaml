# A screw's thread is that of the part which it holds, so only its length is written here.
title: Mounting screws
id: {label: Size}
designation: "{size}"
columns:
  size: {hidden: true}
  small: {ref: threads, formula: 'row(narrow, size=size, type="SC").S1', hidden: true}
  large: {ref: threads, formula: 'row(wide, size=size, type="LC").S1', hidden: true}
  rail: {ref: rails, formula: "row(rails, size=size)", hidden: true}
  l1: {unit: mm, hidden: true}
  l2: {unit: mm, hidden: true}
  l3: {unit: mm, hidden: true}
  l4: {unit: mm, hidden: true}
  l5: {unit: mm, hidden: true}
  l6: {unit: mm, hidden: true}
  G2: {unit: mm, under: Carriage, note: undrawn}
  V1: {template: "{small} × {l1}", under: Carriage, note: four}
  V2: {template: "{small} × {l2}", under: Carriage, note: low}
  V4: {template: "{large} × {l4}", under: Carriage, note: six}
  V5: {template: "{small} × {l5}", under: Carriage, note: six}
  V3: {template: "{rail.E} × {l3}", under: Rail}
  V6: {template: "{rail.E} × {l6}", under: Rail}
notes:
  undrawn: Not drawn, because the values do not tell for certain where it is measured. See the maker's drawing.
  four: Four screws to ISO 4762.
  low: Two screws with a low head. The original names ISO 6912, which is probably DIN 6912.
  six: Six screws to ISO 4762.
rows:
  25: {size: 25, G2: 10, l1: 20, l2: 16, l3: 30, l4: 20, l5: 18, l6: 20}
  35: {size: 35, G2: 13, l1: 25, l2: 20, l3: 35, l4: 25, l5: 25, l6: 25}
  45: {size: 45, G2: 14, l1: 30, l2: 25, l3: 45, l4: 30, l5: 30, l6: 30}
  55: {size: 55, G2: 20, l1: 40, l2: 30, l3: 50, l4: 40, l5: 35, l6: 40}
