title: Grease per carriage
id: {label: Carriage}
designation: "MG {size} {length}"
columns:
  size: {hidden: true}
  length: {ref: lengths, hidden: true}
  V_first: {label: First fill, symbol: V0, unit: cm^3}
  V: {label: Relubrication, unit: cm^3}
rows:
  MG 25 LC/SC: {size: 25, length: LC/SC, V_first: 1.9, V: 0.5}
  MG 25 LL/SL: {size: 25, length: LL/SL, V_first: 2.2, V: 0.6}
  MG 35 LC/SC: {size: 35, length: LC/SC, V_first: 2.9, V: 1.2}
  MG 35 LL/SL: {size: 35, length: LL/SL, V_first: 3.7, V: 1.4}
  MG 45 LC/SC: {size: 45, length: LC/SC, V_first: 5.3, V: 2.2}
  MG 45 LL/SL: {size: 45, length: LL/SL, V_first: 6.6, V: 2.6}
  MG 55 LC/SC: {size: 55, length: LC/SC, V_first: 8.4, V: 3.2}
  MG 55 LL/SL: {size: 55, length: LL/SL, V_first: 10.6, V: 4}
