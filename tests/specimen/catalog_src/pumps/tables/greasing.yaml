title: Greasing of the bearings
id: {label: Pump, hidden: true}
columns:
  size: {label: Size, symbol: DN}
  interval: {label: Interval, symbol: t, unit: h}
  V: {label: Quantity, unit: cm^3}
  band: {label: Temperature, symbol: T, unit: °C, hidden: true}
groups:
  cool:
    label: Up to 60 °C
    shared: {band: ≤ 60}
    rows:
      cool-25: {size: 25, interval: 8000, V: 2.5}
      cool-40: {size: 40, interval: 6000, V: 4}
  hot:
    label: Above 60 °C
    shared: {band: "> 60"}
    rows:
      hot-25: {size: 25, interval: 4000, V: 2}
      hot-40: {size: 40, interval: 3000, V: 3.5}
