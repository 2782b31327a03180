# What the Italian edition, the German edition or both print wrongly. Each correction is inferred from the data.

# Loads
- {table: trl, row: TRL1 55, column: load, printed: 530, reason: &rollers The load follows from the number of rollers.}
- {table: trl, row: TRL3 130, column: load, printed: 2220, reason: *rollers}
- {table: trl, row: TRL3 305, column: load, printed: 4820, reason: *rollers}

# Weights
- table: gr
  row: GR6 200
  column: weight
  printed: 325
  reason: &weight-it Italian edition only. The weight breaks its series, and the German edition has the value that fits.
- {table: mv, row: M/V12 1200, column: weight_v, printed: 7244, reason: &weight The weight breaks its series.}
- {table: rmrv, row: RM/RV 2535-1000, column: weight_v, printed: 6650, reason: *weight}
- {table: rmrv, row: RM/RV 3555-500, column: weight_m, printed: 6710, reason: *weight-it}
- {table: rva, row: RM/RVA 3555-500, column: weight_m, printed: 6710, reason: *weight-it}
- table: rva
  row: RM/RVA 2025-300
  column: weight_m
  printed: 1350
  reason: German edition only. It repeats the weight of the RVA rail beside it.
- {table: tr, row: TR3 105, column: weight, printed: 1.3,
   reason: "As printed, it is heavier than the next longer table."}

# Dimensions
- {table: mv, group: M/V6, column: g, printed: 25, reason: Italian edition only. The pitch is twice the end distance.}
- {table: screws, row: VM6, column: t, printed: 8,
   reason: &vm5 "Italian edition, for RM/RV 4020 and 5025 only. It is the value of VM5."}
- {table: screws, row: VM6, column: s, printed: 4, reason: *vm5}
- {table: tr, row: TR1 105, column: L, printed: 100,
   reason: German edition only. The designation and the holes give the length.}
- {table: trl, row: TRL3 55, column: l3, printed: 15.5,
   reason: German edition only. The value follows from length and stroke.}
- {table: tr_tol, row: 55-105, column: L, printed: 55..100,
   reason: &band Italian edition only. It leaves two tables without a tolerance.}
- {table: trl_tol, row: 55-105, column: L, printed: 55..100, reason: *band}

# Formulas and worked examples
- example: life-gr9
  step: time.L_h
  printed: 3610
  reason: Italian edition only. A digit is lost.
- calculation: life-hours
  step: L_h
  printed: 883 * (L / 100) / (H / 1000 * n)
  reason: German edition only. It counts in units of 100 km and in metres, and has 883 for 833.
- example: life-gr9-german
  step: L_h
  printed: 94187
  reason: German edition only. It follows from the wrong constant.
- calculation: overhung-load
  step: P1
  printed: F * b / (C * k)
  reason: Italian edition only. The value that it puts in is the length, not the permissible load.

# Text
- text: sizing
  printed: P = 2
  correct: '{{ examples["side-tr3"].F }}'
  reason: Italian edition only. The third load case calculates with this force.
- text: sizing
  printed: Dnm, FD, P, F1
  correct: "{math}`L`, {math}`a1`, {math}`C`, {math}`P`"
  reason: German edition only. The life formula uses other symbols than its legend.
- text: gr
  printed: PS9 con 21 rulli
  correct: PS9 with {{ examples["order-gr9"].N_R }} balls
  reason: Italian edition only. PS is a ball cage.
- text: gr
  printed: GCT9.08
  correct: '{{ gr_ends["GR9"].GC_wiper }}'
  reason: &no-part Italian edition only. No such part is listed.
- text: rmrv
  printed: HM15 OT
  correct: '{{ rmrv2["RM/RV 5025-100"].cage }} OT'
  reason: *no-part
- text: rmrv
  printed: Seite 25
  correct: "[](#table-needle_cages)"
  reason: German edition only. The reference to the needle cages leads to the M/V guides.
- text: trl
  printed: TRL3 155, TRL3 180
  correct: TRL3 55, TRL3 80
  reason: German edition only. Its table of fixing holes lists two lengths twice and omits the two shortest.
- text: trkd
  printed: 760 N bis 2300 N
  correct: "{{ min(trkd.load) }} to {{ max(trkd.load) }}"
  reason: German edition only. The text disagrees with its table.
