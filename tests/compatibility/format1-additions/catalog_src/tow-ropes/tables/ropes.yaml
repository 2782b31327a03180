title: Ropes
columns:
  F_max: {label: Breaking load, unit: kN}
  k: {hidden: true}
rows:
  R6: {F_max: 20, k: 0.9}
  R8: {F_max: 40, k: 0.9}
