# Long enough to run over a page.
title: Shims
id: {label: Code}
designation: "PS{d} {t / 0.01 mm:03}"
view:
  merge: [d]
  footer:
    - {label: Other sizes, cells: {d: &free to order, t: *free, m: "{math}`rho * A * t`"}}
columns:
  d: {label: Bore, unit: mm}
  t: {label: Thickness, unit: mm}
  m: {label: Mass, unit: g, formula: "7850 [kg/m^3] * pi / 4 * ((d + 6 mm)^2 - d^2) * t", decimals: 2}
notes:
  mass: The mass is {math}`m = rho * A * t`.
rows:
  PS12 005: {d: 12, t: 0.05}
  PS12 010: {d: 12, t: 0.10}
  PS12 015: {d: 12, t: 0.15}
  PS12 020: {d: 12, t: 0.20}
  PS12 025: {d: 12, t: 0.25}
  PS12 030: {d: 12, t: 0.30}
  PS12 035: {d: 12, t: 0.35}
  PS12 040: {d: 12, t: 0.40}
  PS12 045: {d: 12, t: 0.45}
  PS12 050: {d: 12, t: 0.50}
  PS12 055: {d: 12, t: 0.55}
  PS12 060: {d: 12, t: 0.60}
  PS12 065: {d: 12, t: 0.65}
  PS12 070: {d: 12, t: 0.70}
  PS12 075: {d: 12, t: 0.75}
  PS12 080: {d: 12, t: 0.80}
  PS12 085: {d: 12, t: 0.85}
  PS12 090: {d: 12, t: 0.90}
  PS12 095: {d: 12, t: 0.95}
  PS12 100: {d: 12, t: 1.00}
  PS12 105: {d: 12, t: 1.05}
  PS12 110: {d: 12, t: 1.10}
  PS12 115: {d: 12, t: 1.15}
  PS12 120: {d: 12, t: 1.20}
  PS12 125: {d: 12, t: 1.25}
  PS19 005: {d: 19, t: 0.05}
  PS19 010: {d: 19, t: 0.10}
  PS19 015: {d: 19, t: 0.15}
  PS19 020: {d: 19, t: 0.20}
  PS19 025: {d: 19, t: 0.25}
  PS19 030: {d: 19, t: 0.30}
  PS19 035: {d: 19, t: 0.35}
  PS19 040: {d: 19, t: 0.40}
  PS19 045: {d: 19, t: 0.45}
  PS19 050: {d: 19, t: 0.50}
  PS19 055: {d: 19, t: 0.55}
  PS19 060: {d: 19, t: 0.60}
  PS19 065: {d: 19, t: 0.65}
  PS19 070: {d: 19, t: 0.70}
  PS19 075: {d: 19, t: 0.75}
  PS19 080: {d: 19, t: 0.80}
  PS19 085: {d: 19, t: 0.85}
  PS19 090: {d: 19, t: 0.90}
  PS19 095: {d: 19, t: 0.95}
  PS19 100: {d: 19, t: 1.00}
  PS19 105: {d: 19, t: 1.05}
  PS19 110: {d: 19, t: 1.10}
  PS19 115: {d: 19, t: 1.15}
  PS19 120: {d: 19, t: 1.20}
  PS19 125: {d: 19, t: 1.25}
