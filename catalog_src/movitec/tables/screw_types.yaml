title: Screw types
id: {label: Type}
columns:
  name: {label: Description, type: text, translate: true}
  family: {type: text, hidden: true}
  process: {type: text, hidden: true}
  iso: {label: ISO class, ref: accuracy}
  T: {label: Operating temperature, unit: °C}
  T_bronze: {label: With a bronze nut, symbol: T, unit: °C}
rows:
  KGT-R: {name: Rolled ball screw, family: ball, process: rolled, iso: 7, T: -20..80, T_bronze: n/a}
  KGT-G: {name: Ground ball screw, family: ball, process: ground, iso: 5, T: -20..80, T_bronze: n/a}
  GRT-R: {name: Rolled roller screw, family: roller, process: rolled, iso: 7, T: -20..100, T_bronze: n/a}
  GRT-G: {name: Ground roller screw, family: roller, process: ground, iso: 5, T: -20..100, T_bronze: n/a}
  Speedy: {name: High-helix lead screw, family: sliding, process: rolled, iso: 9, T: -40..60, T_bronze: -40..200}
  Rondo: {name: Round-thread lead screw, family: sliding, process: rolled, iso: 9, T: -40..60, T_bronze: n/a}
  Tr: {name: Trapezoidal screw, family: sliding, process: rolled, iso: 7, T: -40..120, T_bronze: n/a}
