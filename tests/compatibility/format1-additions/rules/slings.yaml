calculations:
  two-legs:
    title: Load on a sling with two legs
    inputs:
      m: {label: Mass, unit: kg}
    steps:
      G: {label: Weight, formula: m * 9.81 N/kg, unit: N}
      F_leg: {label: Force in each leg, formula: G / 2, unit: N}
