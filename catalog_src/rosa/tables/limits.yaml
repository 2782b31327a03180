title: Operating limits
id: {hidden: true}
notes:
  lower: The lower end of the range that the maker gives for the guides of these tables.
columns:
  family: {label: Product, type: text, translate: true}
  v: {label: Speed, symbol: v_max, unit: m/min}
  a: {label: Acceleration, symbol: a_max, unit: m/s^2, optional: true}
  T: {label: Temperature, unit: °C, optional: true}
rows:
  GR: {family: Crossed roller guides GR and roller tables, v: 50, a: 50, T: -40..80}
  RVA: {family: Sliding guides M/V and RM/RVA, v: 20, T: ≤ 50}
  RK: {family: Ball units RK and tables TRKD, v: 120, a: 50}
  TV: {family: Precision tables TV, v: {value: 40, note: lower}}
