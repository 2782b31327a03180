format: 1
extends: chains
languages: [en_US]
numbers: locale
omit: {chains: d == 10 mm}
display:
  mm: {unit: in, decimals: 3}
  kN: {unit: lbf, digits: 3, round: down}
