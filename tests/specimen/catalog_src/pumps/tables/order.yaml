title: Parts of a complete set
id: {label: Item}
view:
  footer:
    - {label: Total, sum: [n, m]}
    - {label: The set comes without a motor.}
columns:
  n: {label: Number}
  code: {label: Code, type: text}
  what: {label: Description, type: text, translate: true}
  m: {label: Mass, unit: kg}
rows:
  1: {n: 1, code: KP40 140, what: Pump, m: 14.2}
  2: {n: 1, code: FB2025 zw, what: Base plate, m: 4.75}
  3: {n: 2, code: GD3.08, what: Seal, m: 0.06}
