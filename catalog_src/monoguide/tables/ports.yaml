title: Lubrication from above
id: {label: Size}
designation: "{size}"
view: {transpose: true}
columns:
  size: {hidden: true}
  K_LC: {unit: mm, formula: 'row(wide, size=size, type="LC").K'}
  K_LL: {unit: mm, formula: 'row(wide, size=size, type="LL").K'}
  K_SC: {unit: mm, formula: 'row(narrow, size=size, type="SC").K'}
  K_SL: {unit: mm, formula: 'row(narrow, size=size, type="SL").K'}
  D: {unit: mm, note: undrawn}
  D1: {unit: mm, note: undrawn}
  # Printed with the carriages, which have it in common.
  M: {unit: mm, hidden: true}
notes:
  undrawn: Not drawn, because the values do not tell for certain where it is measured. See the maker's drawing.
rows:
  25: {size: 25, D: 10, D1: 3, M: 7.5}
  35: {size: 35, D: 10, D1: 4.5, M: 8}
  45: {size: 45, D: 10, D1: 4.5, M: 10}
  55: {size: 55, D: 10, D1: 4.5, M: 12}
