# The file's name is the table's name. Formulas and chapters call this one `grades`.
title: Steel grades
id: {label: Grade}
columns:
  R_e: {label: Yield strength, unit: N/mm^2}
  R_m: {label: Tensile strength, unit: N/mm^2}
  rho: {label: Density, unit: kg/dm^3}
rows:
  # Each row begins with its id. Numbers are printed with the digits that you type; 360..510 is a range.
  S235: {R_e: 235, R_m: 360..510, rho: 7.85}
  S275: {R_e: 275, R_m: 410..560, rho: 7.85}
  S355: {R_e: 355, R_m: 470..630, rho: 7.85}
