title: Shackles
id: {label: Type, note: note_1, row_notes: {S8: note_1}}
notes:
  note_1: Galvanised
columns:
  kind: {label: Kind, type: text}
  d: {label: Pin, unit: mm}
  cost: {label: Cost, hidden: true}
groups:
  Bow:
    shared: {kind: Bow}
    rows:
      S8: {d: 8, cost: 2.10}
      S10: {d: 10, cost: 3.40}
imported:
  file: rigging
  sheet: Shackles
  part: 2
  id: [Type]
  group: Kind
  text: [Kind]
  decimal: comma
  encoding: cp1250
  title: 0a1b2c3d4e
  above: [As of May]
  notes:
    note_1: {mark: "*", checksum: 5f6a7b8c9d}
  groups: [Bow]
  columns:
    id: Type
    kind: Kind
    cost: Cost
  hidden: [cost]
  skip: [Supplier]
  keep: [S10]
