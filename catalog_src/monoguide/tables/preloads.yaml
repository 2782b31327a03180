title: Preload classes
id: {label: Preload class}
view: {columns: [x, use]}
columns:
  x: {label: "Preload as a share of {math}`C`"}
  use: {label: Suited to, type: text, translate: true}
  X: {label: Factor}
rows:
  P2:
    x: 0.08
    X: 1.7e-4
    use: High rigidity under moderate, changing loads and vibration
  P3:
    x: 0.13
    X: 1.2e-4
    use: Greatest rigidity under heavy, changing loads and strong vibration
