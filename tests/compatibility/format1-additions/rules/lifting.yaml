calculations:
  lift:
    title: A rope for a load
    inputs:
      rope: {label: Rope, ref: ropes}
      F: {label: Load, unit: kN}
    steps:
      S: {label: Safety factor, formula: rope.k * rope.F_max / F, digits: 2}
    verdicts:
      - {require: S >= 5, label: The rope holds}
