title: Guides
id: {label: Code}
columns:
  name: {label: Guide, type: text, translate: true}
  series: {label: Series, template: "TV{id}"}
  sizes: {label: Sizes, ref: sizes, many: true, formula: "rows(loads, guide=id, S=10).size"}
  runs_on: {type: text, hidden: true}
rows:
  P: {name: Ball guides (standard), runs_on: rail}
  L: {name: Long ball guides, runs_on: rail}
  H: {name: Heavy-duty ball guides, runs_on: rail}
  R: {name: Roller guides, runs_on: rail}
  B: {name: Ball bushings, runs_on: shaft}
