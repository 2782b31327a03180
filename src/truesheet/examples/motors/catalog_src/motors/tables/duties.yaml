title: Required service factor
id: {label: Load class, index: false} # These are no part numbers.
columns:
  machines: {label: Typical machines, type: text, translate: true, bullets: true}
  f_8: {label: Up to 8 h, symbol: f_8, under: Running time per day}
  f_16: {label: Up to 16 h, symbol: f_16, under: Running time per day}
  f_24: {label: Up to 24 h, symbol: f_24, under: Running time per day}
rows:
  I: {machines: [Fans and centrifugal pumps, Belts with an even load], f_8: 1.0, f_16: 1.1, f_24: 1.2}
  II: {machines: [Mixers and gates, Belts with piece goods], f_8: 1.2, f_16: 1.3, f_24: 1.4}
  III: {machines: [Crushers and presses, Reversing travel drives], f_8: 1.5, f_16: 1.6, f_24: 1.7}
