title: Pumps KP
id: {label: Pump}
designation: "{series}{size} {D:03}"
datasheets: groups
sheet: sheet
figure: pump
columns:
  series: {label: Series, type: text}
  size: {label: Size, symbol: DN}
  D: {label: Impeller, unit: mm}
  Q: {label: Flow, unit: m^3/h, under: &best At the best point}
  H: {label: Head, unit: m, under: *best, note: water}
  eta: {label: Efficiency, under: *best}
  P: {label: Power, unit: kW, under: *best, formula: "1000 [kg/m^3] * 9.81 [m/s^2] * Q * H / eta", decimals: 2}
  n: {label: Speed, unit: 1/min}
  m: {label: Mass, unit: kg}
  L: {unit: mm, deviation: ±0.5, under: &casing [&dimensions Dimensions, Casing]}
  A: {unit: mm, deviation: 0/-0.3, under: *casing}
  h: {unit: mm, under: *casing}
  l: {unit: mm, under: &shaft [*dimensions, Shaft]}
  d: {unit: mm, under: *shaft}
  fit: {label: Fit, template: "Ø {d} h7 × {l}", under: *shaft}
  holes: {hidden: true}
  pitch: {unit: mm, hidden: true}
  feet: {label: Foot holes, template: "{holes} × {pitch}"}
  thread: {label: Thread, type: text, translate: true}
  port: {label: Port, type: text}
  drawing: {label: Drawing, type: text}
  parts: {label: Accessories, ref: parts, many: true}
notes:
  water: >-
    With water at 20 °C. At another speed, the head is {math}`H2 = H * (n2 / n)^2`. A thicker liquid lowers both head
    and efficiency, so ask for a curve of its own before you choose the motor.
  foot: With a raised foot.
groups:
  KP25:
    shared: {series: KP, size: 25, n: 2900, L: 180, A: 120, h: 80 ±0.1, l: 28, d: 12.5, holes: 2, pitch: 62.5, thread: M2.5, port: G 1", drawing: &side {text: "[](#figure-pump)"}, parts: [FB2025 zw, VK12/L]}
    rows:
      KP25 080: {D: 80, Q: 3.0, H: 7.5, eta: 0.48, m: 8.2}
      KP25 090: {D: 90, Q: 3.4, H: 9.5, eta: 0.50, m: 8.4}
      KP25 100: {D: 100, Q: 3.75, H: 11.7, eta: 0.52, m: 8600 g}
  KP40:
    shared: {series: KP, size: 40, n: 2900, L: 240, A: 160, h: 112 +0.1/-0.4, l: 40, d: 19, holes: 3, pitch: 70, thread: M8, port: G 1 1/2", drawing: *side, parts: [FB2025 zw, GD3.08]}
    rows:
      KP40 120: {D: 120, Q: 11.0, H: 17.0, eta: 0.61, m: 17.5}
      KP40 140: {D: 140, Q: 12.8, H: 23.1, eta: 0.63, m: 18.1}
      KP40 160: {D: 160, Q: 14.65, H: 30.2, eta: 0.64, m: 18.7, h: {value: 132, note: foot}}
