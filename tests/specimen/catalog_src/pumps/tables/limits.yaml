title: Limits and materials
id: {hidden: true}
view: {transpose: true}
columns:
  p_max: {label: Pressure, unit: bar}
  T: {label: Temperature, unit: °C}
  shaft: {label: Shaft, type: text, translate: true}
rows:
  KP: {p_max: 25, T: -20..+120, shaft: Stainless steel}
