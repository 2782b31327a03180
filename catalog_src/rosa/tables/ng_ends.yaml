title: End plates for NG guides
id: {label: Guide}
columns:
  NB: {label: End plate NB, type: text}
  NC: {label: End plate NC, type: text}
  NC_wiper: {label: With wiper, type: text}
  A1: {unit: mm, under: Dimensions}
  A2: {unit: mm, under: Dimensions}
rows:
  NG4: {NB: NB4, NC: NC4, NC_wiper: NC4.08, A1: 4, A2: 5.5}
  NG6: {NB: NB6, NC: NC6, NC_wiper: NC6.08, A1: 4, A2: 5.5}
