title: Static safety factors for guides
id: {hidden: true}
columns:
  duty: {label: Operating conditions, type: text, translate: true}
  S_min: {label: Required static safety factor}
groups:
  static:
    label: At rest
    rows:
      static-normal: {duty: Normal shocks and vibration, S_min: 1..1.3}
      static-heavy: {duty: Heavy shocks and vibration, S_min: 2..3}
  dynamic:
    label: In motion
    rows:
      dynamic-normal: {duty: Normal shocks and vibration, S_min: 1..1.5}
      dynamic-heavy: {duty: Heavy shocks and vibration, S_min: 2.5..5}
