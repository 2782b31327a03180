title: Options
id: {label: Code}
etim: {class: EC999902, version: "10.0"} # A placeholder, like those in motors.yaml.
columns:
  name: {label: Option, type: text, translate: true}
  sizes: {label: For frame sizes, ref: frames, many: true}
  article: {label: Article no., role: article}
  price: {label: List price, unit: EUR, role: price}
rows:
  BR05: {name: Spring-applied brake 5 Nm, sizes: [80M, 80L], article: 009100, price: 189.00}
  BR20: {name: Spring-applied brake 20 Nm, sizes: [90S, 90L, 100L, 100LX], article: 009101, price: 274.00}
  BR80: {name: Spring-applied brake 80 Nm, sizes: [112M, 132S, 132M], article: 009102, price: 468.00}
  FL1: {name: Forced cooling fan 230 V, sizes: [90S, 90L, 100L, 100LX, 112M], article: 009103, price: 236.00}
  FL2: {name: Forced cooling fan 400 V, sizes: [132S, 132M, 160M], article: 009104, price: 341.00}
  IG10: {name: "Encoder, 1024 pulses, HTL", sizes: [80M, 80L, 90S, 90L, 100L, 100LX, 112M, 132S, 132M, 160M], article: 009105, price: 312.00}
  TF: {name: Three PTC thermistors, sizes: [80M, 80L, 90S, 90L, 100L, 100LX, 112M, 132S, 132M, 160M], article: 009106, price: 48.50}
