title: Parts of a complete set
id: {label: Item}
columns:
  n: {label: Number}
  code: {label: Code, type: text}
  what: {label: Description, type: text, translate: true}
rows:
  1: {n: 1, code: KP40 140, what: Pump}
  2: {n: 1, code: FB2025 zw, what: Base plate}
  3: {n: 2, code: GD3.08, what: Seal}
