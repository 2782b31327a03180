pump:
  title: Order code
  pattern: "KP{size}{material}{D:04}-{seal} {stages}"
  fields:
    size: {label: Size, values: ["25", "40"]}
    material: {label: Material, values: {G: Cast iron, E: Stainless steel}}
    D: {label: Impeller, unit: mm, min: min(pumps.D), max: max(pumps.D)}
    seal: {label: Seal, ref: seals}
    stages: {label: Case, ref: cases}
  verdicts:
    - {require: D in pumps.D, label: Standard impeller, severity: warning}
  examples: [KP40G0140-02 II]
