title: Sizes of the TV series
datasheets: rows
sheet: size-sheet
slugs: {100: tv100, 150: tv150, 200: tv200, 250: tv250, 300: tv300, 400: tv400}
id: {label: Size}
designation: "{width}"
columns:
  width: {label: Profile width, symbol: B, unit: mm}
  L_c: {label: Length of the carriage, unit: mm}
  # Reading the hole pitch t leaves a dash for a size that has no dimension table.
  s_min: {label: shortest, unit: mm, under: Stroke, formula: "min(rows(strokes, size=id, t=t).s)"}
  s_max: {label: longest, unit: mm, under: Stroke, formula: "max(rows(strokes, size=id, t=t).s)"}
  P: {label: TVP, type: text, under: Guides, formula: '"•" if count(rows(loads, size=id, guide="P")) > 0 else "–"'}
  L: {label: TVL, type: text, under: Guides, formula: '"•" if count(rows(loads, size=id, guide="L")) > 0 else "–"'}
  H: {label: TVH, type: text, under: Guides, formula: '"•" if count(rows(loads, size=id, guide="H")) > 0 else "–"'}
  R: {label: TVR, type: text, under: Guides, formula: '"•" if count(rows(loads, size=id, guide="R")) > 0 else "–"'}
  B: {label: TVB, type: text, under: Guides, formula: '"•" if count(rows(loads, size=id, guide="B")) > 0 else "–"'}
  m_c: {label: Mass, unit: kg, under: &carriage {text: Carriage, context: linear table}}
  z_c: {label: Centre of gravity, unit: mm, under: *carriage}
  k: {under: Mass coefficients}
  a: {unit: kg/mm, under: Mass coefficients}
  b: {unit: kg, under: Mass coefficients}
  # The last three are not the publisher's. They are fitted to the printed tables, and the rules test against them.
  t: {label: Hole pitch, unit: mm, hidden: true}
  # The height of the carriage's centre of gravity on the datum of z_t and z_b. The printed z_c has another datum.
  z_carriage: {unit: mm, hidden: true}
  # The permissible speed of the longest screw, per millimetre of root diameter.
  k_v: {unit: rpm/mm, hidden: true}
notes:
  missing: The source lacks the dimension table of size 300. Its strokes and masses are on request.
rows:
  100: {width: 100, L_c: 120, m_c: 1.1, z_c: 16, k: 1, a: 0.008, b: 2.8, t: 100, z_carriage: 31.7, k_v: 96.4}
  150: {width: 150, L_c: 180, m_c: 2.8, z_c: 23, k: 1, a: 0.0136, b: 6.8414, t: 100, z_carriage: 47.9, k_v: 46.85}
  200: {width: 200, L_c: 230, m_c: 5.9, z_c: 25, k: 1, a: 0.0209, b: 12.975, t: 100, z_carriage: 53.8, k_v: 26.8}
  250: {width: 250, L_c: 280, m_c: 9.6, z_c: 27, k: 1, a: 0.0254, b: 19.968, t: 150, z_carriage: 62.1, k_v: 17.7}
  300: {width: {value: 300, note: missing}, L_c: 340, m_c: n/a, z_c: n/a, k: {value: n/a, note: missing},
        a: n/a, b: n/a, t: n/a, z_carriage: n/a, k_v: 12.65}
  400: {width: 400, L_c: 450, m_c: 33.0, z_c: 35, k: 1.1, a: 0.0646, b: 67.31, t: 150, z_carriage: 91.0, k_v: 10.25}
