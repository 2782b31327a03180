title: Service factors for guides
id: {hidden: true}
columns:
  level: {type: text, hidden: true}
  duty: {label: Operating conditions, type: text, translate: true}
  v: {label: Travel speed, unit: m/min}
  f_W: {label: Service factor}
rows:
  smooth: {level: 0, duty: No shocks or vibration, v: "< 15", f_W: 1..1.2}
  light: {level: 1, duty: Light shocks and vibration, v: ">= 15 < 60", f_W: 1.2..1.5}
  medium: {level: 2, duty: Medium shocks and vibration, v: ">= 60 < 120", f_W: 1.5..2.0}
  heavy: {level: 3, duty: Heavy shocks and vibration, v: ">= 120", f_W: 2.0..3.5}
