title: Drives
id: {hidden: true}
columns:
  pumps: {label: Pump, type: text}
  coupling: {label: Coupling, type: text}
  belts: {label: Belts, type: text, optional: true}
  ratio: {label: Ratio, type: text}
  d: {unit: mm, hidden: true}
  p1: {unit: mm, hidden: true}
  p2: {unit: mm, hidden: true}
  spindle: {label: Tensioning spindle, template: "{d} × {p1} / {d} × {p2}"}
  count: {label: Number, type: text, under: &screws [Fastening, Motor flange, Screws]}
  screw: {label: Thread, type: text, under: *screws}
  grade: {label: Class, type: text, under: *screws}
  bore: {label: Bore, type: text}
  t: {label: Offset per length, unit: ‰}
notes:
  inch: Also with an inch thread.
groups:
  direct:
    label: Direct drive
    shared: {ratio: "1:1", d: n/a, p1: n/a, p2: n/a}
    rows:
      direct-25: {pumps: KP25, coupling: 19/24, count: 4×, screw: {value: M6 × 20, note: inch}, grade: "8.8", bore: 14 H7, t: ±0.5}
      direct-40: {pumps: KP40, coupling: 24/28, count: 5×, screw: M8 × 25, grade: "8.8", bore: 19 H7, t: ±0.3}
  belt:
    label: Belt drive
    rows:
      belt: {pumps: "KP25, KP40", coupling: n/a, belts: "16/AT5, 20/AT5", ratio: "1:2", d: 8, p1: 1, p2: 1.5, count: 4×, screw: M8 × 30, grade: "10.9", bore: IT 7, t: ±2}
