rope:
  title: Order code
  pattern: "{rope}-{L}"
  fields:
    rope: {label: Rope, ref: ropes}
    L: {label: Length, unit: m}
  verdicts:
    - {require: rope.k * L <= 90 m, label: One piece}
  examples: [R6-10]
