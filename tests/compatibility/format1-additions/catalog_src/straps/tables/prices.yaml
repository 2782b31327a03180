title: Prices
describes: strap
id: {label: Article, role: article}
columns:
  strap: {label: Strap, ref: straps}
  gtin: {label: GTIN, type: gtin}
  price: {label: Price, unit: EUR, role: price}
  customs: {label: Customs code, role: customs}
rows:
  00120: {strap: S2, gtin: 036000291452, price: 12.50, customs: 63079098}
