type:
  title: Type name
  pattern: "{series}-{length}{form}"
  fields:
    series: {label: Series, ref: series}
    length: {label: Carriage length, values: {"": standard, L: long}}
    form: {label: Design, ref: forms}
  examples: [NRS-LB, NR-R]
