title: Oil viscosity by speed
id: {label: Oil}
designation: "ISO VG {VG}"
columns:
  VG: {hidden: true}
  v: {label: Travel speed, unit: m/s}
notes:
  first: Take the first row that fits.
rows:
  ISO VG 220: {VG: 220, v: "< 0.3"}
  ISO VG 100: {VG: 100, v: "< 1.0"}
  ISO VG 68: {VG: 68, v: ≥ 1.0}
