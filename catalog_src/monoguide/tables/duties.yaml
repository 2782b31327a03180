title: Required static safety
id: {hidden: true}
columns:
  conditions: {label: Operating conditions, type: text, translate: true}
  S0: {label: Static safety factor}
rows:
  heavy: {S0: ≥ 6, conditions: "Greatest rigidity; heavy shocks and vibration"}
  medium: {S0: ≥ 4, conditions: "High rigidity; moderate, changing loads and vibration"}
  light: {S0: ≥ 3, conditions: "Even load; slight vibration"}
