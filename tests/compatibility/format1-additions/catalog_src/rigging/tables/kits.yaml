title: Kits
columns:
  parts: {type: text, bullets: true}
  photo: {type: picture}
  straight: {unit: kg}
  choked: {unit: kg}
  m: {unit: kg}
id: {index: false}
view:
  sort: [-m, id]
  subheadings: true
  merge_across: [straight, choked]
  footer:
    - {label: Total, sum: [m], cells: {parts: All}}
groups:
  light:
    rows:
      K1: {parts: [Sling, Shackle], photo: n/a, straight: 500, choked: 500, m: 1.5}
