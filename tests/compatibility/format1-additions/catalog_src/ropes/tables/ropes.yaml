title: Ropes
columns:
  name: {type: text}
  use: {type: text}
  picture: {type: text, hidden: true}
  chapter: {type: text, hidden: true}
  d: {label: Diameter, unit: mm}
rows:
  R8: {name: Light rope, use: Winches, picture: rope, chapter: range, d: 8}
  R12: {name: Heavy rope, use: Cranes, picture: rope, chapter: range, d: 12}
