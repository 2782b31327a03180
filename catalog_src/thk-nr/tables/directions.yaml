title: Factors by direction of load
id: {hidden: true}
columns:
  series: {label: Series, ref: series}
  direction: {label: Direction, type: text, translate: true}
  f: {label: dynamic, under: &share Share of the load rating}
  f0: {label: static, under: *share}
  X: {under: &equivalence Equivalence factors}
  Y: {under: *equivalence}
groups:
  NR:
    shared: {series: NR}
    rows:
      radial: {direction: radial, f: 1, f0: 1, X: n/a, Y: n/a}
      reverse-radial: {direction: reverse radial, f: 0.78, f0: 0.71, X: 1, Y: 2}
      lateral: {direction: lateral, f: 0.48, f0: 0.45, X: 0.5, Y: 1}
  NRS:
    shared: {series: NRS}
    rows:
      # The excerpt says this in words and by its formula.
      any: {direction: any, f: 1, f0: 1, X: 1, Y: 1}
