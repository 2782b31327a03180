sling:
  title: Order code
  pattern: "S{d:02}-{L:03}{end}"
  fields:
    d: {label: Wire, unit: mm}
    L: {label: Length, unit: m, min: 1, max: 50}
    end: {label: End, values: {H: Hook, R: Ring}}
  verdicts:
    - {require: L <= 10 m, label: Standard length, severity: warning}
  examples: [S06-005H]
