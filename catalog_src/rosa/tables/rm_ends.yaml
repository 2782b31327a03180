title: End plates for RM/RV guides
id: {label: Guide}
designation: "RM/RV {size}"
notes:
  wiper: For a plate with a wiper, add .08 to the part number.
  listed: Listed by the maker without a description.
  a5: The earlier German edition has 4 mm, unlike every other size.
columns:
  size: {type: text, hidden: true}
  GM: {label: On RM, template: "GM{size}", under: End plates, note: wiper}
  GV: {label: On RV, template: "GV{size}", under: End plates, note: wiper}
  a4: {unit: mm, under: Dimensions}
  a5: {unit: mm, under: Dimensions}
  a6: {unit: mm, under: Dimensions}
  n: {type: text, under: Dimensions}
  d: {unit: mm, under: Dimensions}
  d1: {unit: mm, under: Dimensions}
  h: {unit: mm, under: Dimensions}
  h1: {unit: mm, under: Dimensions}
  GF: {label: Further plates, type: text, note: listed}
rows:
  RM/RV 3115: {size: 3115, a4: 4.7, a5: 3, a6: 6.2, n: M3, d: 7, d1: 7, h: 6.5, h1: 3.5, GF: n/a}
  RM/RV 92025: {size: 92025, a4: 8, a5: {value: 3, note: a5}, a6: 10, n: M4, d: 10, d1: 10, h: 11, h1: 6,
                GF: "GFM92025, GFV92025"}
  RM/RV 2025: {size: 2025, a4: 9, a5: 3, a6: 11, n: M6, d: 11, d1: 14, h: 12, h1: 7, GF: "GFM2025, GFV2025"}
  RM/RV 2535: {size: 2535, a4: 11, a5: 3, a6: 13, n: M6, d: 12, d1: 18, h: 15, h1: 8, GF: "GFM2535, GFV2535"}
  RM/RV 3045: {size: 3045, a4: 11, a5: 3, a6: 13, n: M6, d: 16, d1: 19, h: 18, h1: 10, GF: "GFM3045, GFV3045"}
  RM/RV 3555: {size: 3555, a4: 11, a5: 3, a6: 13, n: M6, d: 20, d1: 29, h: 18, h1: 12, GF: "GFM3555, GFV3555"}
  RM/RV 3015: {size: 3015, a4: 4.7, a5: 3, a6: 6.2, n: M3, d: 7, d1: 7, h: 6.5, h1: 5.5, GF: n/a}
  RM/RV 4020: {size: 4020, a4: 5.8, a5: 3, a6: 7.3, n: M5, d: 10.5, d1: 11, h: 9.5, h1: 4.8, GF: n/a}
  RM/RV 5025: {size: 5025, a4: 6.3, a5: 3, a6: 7.8, n: M6, d: 10.5, d1: 13, h: 12, h1: 7, GF: n/a}
  RM/RV 6035: {size: 6035, a4: 6.3, a5: 3, a6: 7.8, n: M6, d: 18, d1: 20, h: 14, h1: 8, GF: n/a}
