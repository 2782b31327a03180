title: Load factor of POM-C nuts
id: {hidden: true}
designation: "{v_u}"
columns:
  v_u: {label: Circumferential speed, unit: m/min}
  f_L: {label: Load factor of the nut}
notes:
  doubtful: As printed, but higher than its neighbours suggest. Have the maker confirm it.
view: {transpose: true}
rows:
  5: {v_u: 5, f_L: 0.95}
  10: {v_u: 10, f_L: 0.75}
  20: {v_u: 20, f_L: 0.45}
  30: {v_u: 30, f_L: {value: 0.37, note: doubtful}}
  40: {v_u: 40, f_L: 0.12}
  50: {v_u: 50, f_L: 0.08}
