- table: strokes
  row: TV100-0250
  column: m_t
  printed: 4.6
  reason: &mass The mass formula and the sum of base plate and carriage both give this value.
- {table: strokes, row: TV250-1600, column: m_t, printed: 50.6, reason: *mass}

- table: screws
  row: KGT-G 12x2
  column: v_max
  printed: 12.0
  reason: &lead The printed speed belongs to another lead.
- {table: drives, row: TV100 KGT-G 12x2, column: v_long, printed: 3.9, reason: *lead}
- table: general
  row: TV
  column: n_max
  printed: 6000
  reason: The listed top speeds follow from this screw speed, for rolled and ground screws alike.

- table: service_factors
  row: light
  column: v
  printed: "> 15 < 60"
  reason: &band The speed at the border of two bands belonged to neither.
- {table: service_factors, row: medium, column: v, printed: "> 60 < 120", reason: *band}
- {table: service_factors, row: heavy, column: v, printed: "> 120", reason: *band}

- example: plastic-nut
  step: v_u
  printed: 7.53
  reason: The value was cut off instead of rounded. The result is not affected.

- calculation: screw-spectrum
  step: F_m
  printed: sum(F_i^3 * q_i / 100)^(1/3)
  reason: At varying speed, each phase counts by its revolutions and not by its time alone.

- text: overview
  printed: TVP-TVH-TVL-TVH
  correct: TVP, TVL, TVH, TVR, TVB
  reason: One series was named twice, and two were missing.
- text: drives
  printed: vmax
  correct: "{math}`n_max`"
  reason: The symbol of the travel speed stood for the screw speed.
- text: drives
  printed: 4000 min⁻¹
  correct: '{{ general["TV"].n_max }}'
  reason: The listed top speeds follow from this screw speed, for rolled and ground screws alike.
- text: screw-sizing
  printed: "%"
  correct: pure number
  reason: An efficiency in per cent would make the torque wrong by a factor of a hundred.
- text: screw-sizing
  printed: "> 0.9"
  correct: '{{ min(rows(screws, kind="GRT-G").eta) }} to {{ max(rows(screws, kind="GRT-G").eta) }}'
  reason: No roller screw in the tables exceeds the printed figure.
- text: guide-sizing
  printed: fC
  correct: "{math}`f_K`"
  reason: The contact factor has this symbol everywhere else.
