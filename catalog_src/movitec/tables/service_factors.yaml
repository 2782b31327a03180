title: Service factors for guides
id: {hidden: true}
columns:
  duty: {label: Operating conditions, type: text, translate: true}
  v: {label: Travel speed, unit: m/min}
  f_W: {label: Service factor}
rows:
  smooth: {duty: No shocks or vibration, v: "< 15", f_W: 1..1.2}
  light: {duty: Light shocks and vibration, v: ">= 15 < 60", f_W: 1.2..1.5}
  medium: {duty: Medium shocks and vibration, v: ">= 60 < 120", f_W: 1.5..2.0}
  heavy: {duty: Heavy shocks and vibration, v: ">= 120", f_W: 2.0..3.5}
