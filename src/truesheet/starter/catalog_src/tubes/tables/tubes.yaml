title: Dimensions and masses
datasheets: rows             # Each row gets a datasheet,
figure: section              # with the drawing figures/section.svg on it.
designation: "RT {D}x{t}"    # Each id must be spelt like this from its own cells.
columns:
  D: {label: Outside diameter, unit: mm}
  t: {label: Wall, unit: mm}
  # A column with a formula is computed. You type no cells for it.
  d: {label: Inside diameter, unit: mm, formula: D - 2 * t, decimals: 1}
  # Each cell of a ref names a row of another table. Formulas follow it, as in grade.rho.
  grade: {label: Grade, ref: grades}
  mass: {label: Mass, symbol: m, unit: kg/m, note: nominal}
notes:
  nominal: Computed from the nominal dimensions.
groups:
  light:
    label: Light series
    shared: {t: 2, grade: S235}   # True for each row below, and printed as merged cells.
    rows:
      # Try it: change 1.13 to 1.31, and run `truesheet check`.
      RT 20x2: {D: 20 ±0.2, mass: 0.89}
      RT 25x2: {D: 25 ±0.2, mass: 1.13}
      RT 30x2: {D: 30 ±0.2, mass: 1.38}
      RT 40x2: {D: 40 ±0.3, mass: 1.87}
  heavy:
    label: Heavy series
    shared: {t: 4, grade: S355}
    rows:
      RT 40x4: {D: 40 ±0.3, mass: 3.55}
      RT 50x4: {D: 50 ±0.3, mass: 4.54}
      RT 60x4: {D: 60 ±0.4, mass: 5.52}
      RT 80x4: {D: 80 ±0.4, mass: 7.50}
