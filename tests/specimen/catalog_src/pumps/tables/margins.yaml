title: Margin of the motor
id: {hidden: true}
columns:
  P: {label: Power, unit: kW}
  f: {label: Factor, symbol: f_M}
  seal: {label: Seal, type: text}
  t: {label: Tolerance, unit: "%"}
groups:
  all:
    shared: {t: ±5, seal: {text: "![Seal](seal)"}}
    rows:
      small: {P: ≤ 1.5, f: 1.50}
      medium: {P: "> 1.5 <= 4", f: 1.25}
      large: {P: "> 4", f: 1.15}
