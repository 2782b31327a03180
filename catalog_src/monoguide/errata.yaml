- table: wide
  row: MG 55 LL
  column: K
  printed: 42
  reason: &top-port The table for lubrication from above has this value, and the other dimensions confirm it.
- {table: narrow, row: MG 55 SL, column: K, printed: 42, reason: *top-port}
- table: life_tests
  row: MG 25/45/55
  column: L
  printed: 1050
  reason: The life formula gives this value at the load ratio of the test.
- table: bands
  row: G8
  column: ratio
  printed: "> 8"
  reason: For grease, the boundary was in no band. The table for oil includes it.
- table: oils
  row: ISO VG 68
  column: v
  printed: "> 1.0"
  reason: The boundary was in no band.
- calculation: mg-height-across
  step: dH1
  printed: X * b * 10^-4
  reason: The factor {math}`X` already holds the power of ten.
- text: technical-data
  printed: Km
  correct: "km"
  reason: &unit The unit symbol was misspelt.
- {text: accessories, printed: C°, correct: °C, reason: *unit}
- text: sizing
  printed: Nominelle Lebensdauer
  correct: Static safety factor
  reason: The heading of the life formula was repeated above the formula for {math}`S0`.
- text: lubrication
  printed: nicht im Lieferumfang enthalten
  correct: The straight grease nipple is supplied.
  reason: One note excludes all nipples from the delivery, but the list of fittings includes this one.
