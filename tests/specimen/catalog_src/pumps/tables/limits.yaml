title: Limits and materials
id: {hidden: true}
view: {transpose: true, subheadings: true}
columns:
  p_max: {label: Pressure, unit: bar, under: Operation}
  T: {label: Temperature, unit: °C, under: Operation}
  shaft: {label: Shaft, type: text, translate: true, under: Materials}
rows:
  KP: {p_max: 25, T: -20..+120, shaft: Stainless steel}
