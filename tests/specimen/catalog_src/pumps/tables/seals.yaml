title: Shaft seals
id: {label: Code}
columns:
  p: {label: Pressure, unit: bar}
  T: {label: Temperature, unit: °C}
  eta: {label: Efficiency, symbol: eta_m}
  runout: {label: Run-out, symbol: Delta_r, unit: µm}
  leak: {label: Leak&shy;age per revo&shy;lution, symbol: q, unit: ml}
  life: {label: Service life, symbol: L_h, unit: h}
  F: {label: Axial force, unit: N}
notes:
  bronze: Up to +140 °C with a bronze seat.
  own: Depends on the gland's torque.
  general: A dash means that the value does not apply.
rows:
  "01": {p: 2.0..6.0, T: {value: -20..+80, note: bronze}, eta: ≥ 0.9, runout: ±15, leak: 1.7e-4, life: 15000, F: 950}
  "02": {p: 10, T: 5..120, eta: 0.80, runout: ±5, leak: ≤ 0.01, life: 8000, F: on request}
  "03": {p: "> 10 <= 25", T: 0..60, eta: 0.85..0.95, runout: n/a, leak: 0, life: {text: until repacked}, F: {text: "{math}`F_perm`", note: own}}
