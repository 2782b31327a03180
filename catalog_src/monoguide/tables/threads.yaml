title: Side force and tightening torque by screw class
id: {label: Thread}
designation: "M{d}"
columns:
  d: {unit: mm, hidden: true}
  # The pitch of the ISO coarse thread. The rules need it for the stress area.
  pitch: {unit: mm, hidden: true}
  F_88: {label: "8.8", symbol: F, unit: N, under: [&force Permissible side force, &carriage "Carriage, six screws"]}
  F_129: {label: "12.9", symbol: F, unit: N, under: [*force, *carriage]}
  F_rail_88: {label: "8.8", symbol: F, unit: N, under: [*force, &rail "Rail, per carriage"], optional: true}
  F_rail_129: {label: "12.9", symbol: F, unit: N, under: [*force, *rail], optional: true}
  T_88: {label: "8.8", symbol: T, unit: N·m, under: &torque Tightening torque}
  T_129: {label: "12.9", symbol: T, unit: N·m, under: *torque}
notes:
  friction: For a friction coefficient of {{ general["MG"].friction }}. The side forces hold for parts without a shoulder or pins.
rows:
  M6: {d: 6, pitch: 1, F_88: 4400, F_129: 7500, F_rail_88: 3400, F_rail_129: 5700, T_88: 10, T_129: 16}
  M8: {d: 8, pitch: 1.25, F_88: 8100, F_129: 13800, F_rail_88: 6200, F_rail_129: 10600, T_88: 24, T_129: 40}
  M10: {d: 10, pitch: 1.5, F_88: 13000, F_129: 21900, T_88: 48, T_129: 81}
  M12: {d: 12, pitch: 1.75, F_88: 19000, F_129: 32000, F_rail_88: 13900, F_rail_129: 23500, T_88: 83, T_129: 135}
  M14: {d: 14, pitch: 2, F_88: 26000, F_129: 44000, F_rail_88: 20000, F_rail_129: 33700, T_88: 130, T_129: 215}
