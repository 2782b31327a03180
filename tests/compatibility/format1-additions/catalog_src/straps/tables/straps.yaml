title: Straps
datasheets: rows
etim: {class: EC000001, version: "10.0"}
columns:
  L: {label: Length, unit: m, etim: {feature: EF000001, unit: mm, range: true}}
  fibre: {label: Fibre, type: text, etim: {feature: EF000002, values: {PES: EV000001}}}
  m: {label: Mass, unit: kg, etim: EF000003}
  photo: {type: text, role: image, hidden: true}
rows:
  S2: {L: 2, fibre: PES, m: 0.80, photo: "https://example.com/s2.jpg"}
