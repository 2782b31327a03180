# A wide and a narrow carriage of one length have the same rollers, so they share a row.
title: Load ratings and moment ratings
id: {label: Carriage}
designation: "MG {size} {length}"
columns:
  size: {symbol: MG, hidden: true}
  length: {ref: lengths, hidden: true}
  # The row itself, so that a calculation reads the ratings alike from here and from a wide or narrow carriage.
  carriage: {ref: carriages, formula: "carriages[id]", hidden: true}
  quantities: {ref: grease, formula: "grease[id]", hidden: true}
  L: {label: Carriage length, unit: mm, hidden: true}
  L1: {unit: mm, hidden: true}
  C: {label: &dynamic dynamic, unit: N, under: &load Load rating, note: basis}
  C0: {label: &static static, unit: N, under: *load}
  Mt: {label: *dynamic, symbol: M_t, unit: N·m, under: &torsion Torsional moment}
  Mt0: {label: *static, symbol: M_t0, unit: N·m, under: *torsion}
  ML: {label: *dynamic, symbol: M_L, unit: N·m, under: &tilt Longitudinal moment}
  ML0: {label: *static, symbol: M_L0, unit: N·m, under: *tilt}
notes:
  basis: For a travel of {{ general["MG"].travel }}, to DIN ISO 14728-1.
  doubt: As printed. The moment ratings point to {{ 72000 N }}, which would shorten the life by 3 %. Have the maker confirm it.
groups:
  25:
    shared: {size: 25}
    rows:
      MG 25 LC/SC: {length: LC/SC, L: 90.2, L1: 62, C: 28700, C0: 57600, Mt: 431, Mt0: 863, ML: 285, ML0: 570}
      MG 25 LL/SL: {length: LL/SL, L: 109.7, L1: 81.5, C: 38900, C0: 76800, Mt: 583, Mt0: 1150, ML: 491, ML0: 970}
  35:
    shared: {size: 35}
    rows:
      MG 35 LC/SC: {length: LC/SC, L: 119.3, L1: 80, C: 53300, C0: 99000, Mt: 1179, Mt0: 2192, ML: 674, ML0: 1253}
      MG 35 LL/SL: {length: LL/SL, L: 142.3, L1: 103, C: {value: 72600, note: doubt}, C0: 136000, Mt: 1595, Mt0: 3014, ML: 1187, ML0: 2243}
  45:
    shared: {size: 45}
    rows:
      MG 45 LC/SC: {length: LC/SC, L: 147.3, L1: 101.3, C: 95000, C0: 184000, Mt: 2617, Mt0: 5070, ML: 1538, ML0: 2979}
      MG 45 LL/SL: {length: LL/SL, L: 179.8, L1: 133.8, C: 119500, C0: 242200, Mt: 3293, Mt0: 6672, ML: 2444, ML0: 4951}
  55:
    shared: {size: 55}
    rows:
      MG 55 LC/SC: {length: LC/SC, L: 173, L1: 120, C: 132600, C0: 256000, Mt: 4503, Mt0: 8707, ML: 2576, ML0: 4981}
      MG 55 LL/SL: {length: LL/SL, L: 215, L1: 162, C: 176000, C0: 351000, Mt: 5977, Mt0: 11915, ML: 4470, ML0: 8910}
