title: Static safety factors for screws
id: {hidden: true}
columns:
  duty: {label: Operating conditions, type: text, translate: true}
  f_s: {label: Static safety factor}
rows:
  normal: {duty: Normal operation, f_s: 1..2}
  shocks: {duty: Shock loads, f_s: 2..3}
