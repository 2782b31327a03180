title: Required static safety
id: {hidden: true}
columns:
  conditions: {label: Operating conditions, type: text, translate: true}
  S0: {label: Static safety factor}
  # The least class that the maker describes as suited to such conditions.
  preload: {ref: preloads, hidden: true}
rows:
  heavy: {S0: ≥ 6, preload: P3, conditions: "Greatest rigidity; heavy shocks and vibration"}
  medium: {S0: ≥ 4, preload: P2, conditions: "High rigidity; moderate, changing loads and vibration"}
  light: {S0: ≥ 3, preload: P2, conditions: "Even load; slight vibration"}
