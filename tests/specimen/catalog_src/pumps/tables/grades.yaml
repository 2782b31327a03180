title: Acceptance grades
id: {hidden: true}
view:
  subheadings: true
  merge_across: [g1, g2, g3]
columns:
  what: {label: Measured value, type: text, translate: true}
  g1: {symbol: G1, unit: "%", under: Permissible deviation}
  g2: {symbol: G2, unit: "%", under: Permissible deviation}
  g3: {symbol: G3, unit: "%", under: Permissible deviation}
groups:
  duty:
    label: At the duty point
    rows:
      flow: {what: Flow, g1: ±5, g2: ±8, g3: ±9}
      head: {what: Head, g1: ±3, g2: ±5, g3: ±7}
      power: {what: Power, g1: ≤ 4, g2: ≤ 8, g3: ≤ 8}
  closed:
    label: Against a closed valve
    rows:
      closed-head: {what: Head, g1: 10, g2: 10, g3: 10}
      closed-power: {what: Power, g1: &agreed {text: as agreed with the customer}, g2: *agreed, g3: *agreed}
