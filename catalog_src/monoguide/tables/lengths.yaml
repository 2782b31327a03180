title: Factor for the height deviation along a rail
id: {label: Carriage}
columns:
  Y: {label: Factor}
rows:
  LC/SC: {Y: 4.5e-5}
  LL/SL: {Y: 3.5e-5}
