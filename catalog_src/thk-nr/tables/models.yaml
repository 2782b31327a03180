title: Types
id: {label: Type}
designation: '{series}-{"L" if body == "long" else ""}{form}'
datasheets: groups
sheet: sheet
columns:
  series: {ref: series, hidden: true}
  form: {ref: forms, hidden: true}
  # The factors that hold for a lifting and for a lateral load.
  reverse: {ref: directions, hidden: true}
  lateral: {ref: directions, hidden: true}
  design: {label: Design, formula: form.form}
  body: {label: Carriage, type: text, translate: true}
  page: {label: "Dimensions in the maker's catalog", type: text, optional: true, note: pages}
notes:
  pages: The excerpt names two pages for each pair of NR and NRS, and none for the standard flanged carriages.
groups:
  NR:
    shared: {series: NR, reverse: reverse-radial, lateral: lateral}
    rows:
      NR-R: &R {form: R, body: standard, page: &narrow B1-100/B1-102}
      NR-LR: &LR {form: R, body: long, page: *narrow}
      NR-A: &A {form: A, body: standard}
      NR-LA: &LA {form: A, body: long, page: B1-104/B1-106}
      NR-B: &B {form: B, body: standard}
      NR-LB: &LB {form: B, body: long, page: B1-108/B1-110}
  NRS:
    shared: {series: NRS, reverse: any, lateral: any}
    rows: {NRS-R: *R, NRS-LR: *LR, NRS-A: *A, NRS-LA: *LA, NRS-B: *B, NRS-LB: *LB}
