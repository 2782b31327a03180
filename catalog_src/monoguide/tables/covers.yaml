title: Covers for the mounting holes
id: {label: Type}
columns:
  part: {label: Design, type: text, translate: true}
  use: {label: Application, type: text, translate: true}
rows:
  TP:
    part: Plastic cap
    use: Only where no chips fall on the rail
  TOMG:
    part: Brass cap
    use: Heat and greater mechanical stress; honed flush after fitting
  TAMG:
    part: Steel cap with press ring
    use: Rails among chips; join cap and ring before fitting
  NP:
    part: Stainless cover strip
    use: Fitted after aligning, with the carriages in place; tensioned by two end caps
