title: Suction cases
id: {label: Case}
columns:
  meaning: {label: Description, type: text, translate: true}
  condition: {label: Condition, type: text}
  formula: {label: Formula, type: text}
  k: {label: Inlet loss, symbol: zeta}
rows:
  I:
    meaning: >-
      The tank stands above the pump, which therefore fills by itself and may be started at any time. The level adds to
      the head that is available at the inlet.
    condition: {text: "{math}`z >= 0`"}
    formula: {text: "{math}`H_A = H_p + z - H_v`"}
    k: 0.5
  II:
    meaning: The tank lies below the pump. Fill the suction line before each start, and keep it full with a check valve.
    condition: {text: "{math}`z < 0`"}
    formula: {text: "{math}`H_A = 0.9 * H_p - abs(z) - H_v`"}
    k: 2.5
