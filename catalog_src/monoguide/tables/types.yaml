title: Carriage types
id: {label: Type}
columns:
  form: {label: Design, type: text, translate: true}
  length: {ref: lengths, hidden: true}
rows:
  LC: {form: "wide, short", length: LC/SC}
  LL: {form: "wide, long", length: LL/SL}
  SC: {form: "narrow, short", length: LC/SC}
  SL: {form: "narrow, long", length: LL/SL}
