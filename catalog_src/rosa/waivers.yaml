# Published values that break a rule and are kept, because the right value is not certain.

- rule: table-load
  table: tr
  rows:
    TR6 210: {found: 7420, expected: 7950}
    TR9 310: {found: 18200, expected: 19500}
  reason: &one-short >-
    One roller short, which is on the safe side. Only in these rows of sizes 6 and 9 do the rollers fill the cage
    exactly, so a small end allowance would explain it. The maker states none.
- rule: table-load
  table: trl
  rows:
    TRL6 210: {found: 7420, expected: 7950}
  reason: *one-short
- rule: ball-unit-load
  table: rk
  rows:
    RKD6 150: {found: 1100, expected: 1105}
  reason: Probably rounded down.

- rule: stroke-limit
  table: tr
  rows: [TR6 360, TR9 410]
  reason: &loose-guides The limit is stated for loose guides. The maker does not say that it binds assembled tables.
- rule: stroke-limit
  table: trl
  rows: [TRL3 230, TRL3 255, TRL3 280, TRL3 305, TRL6 360, TRL6 410]
  reason: *loose-guides

- rule: weight-series
  table: tr
  rows:
    TR1 25: {found: 0.080, expected: 0.084}
    TR1 105: {found: 0.349, expected: 0.344}
  reason: The weights of TR1 scatter by a few grams, as weighed values do. Both editions agree.
- rule: weight-series
  table: trl
  rows:
    TRL2 35: {found: 0.09, expected: 0.11}
  reason: Both editions agree, and the shortest table may be built differently.

- rule: table-l3
  table: tr
  rows:
    TR1 25: {found: 2.5, expected: 3.5}
  reason: Probably a misprint, as TRL1 25 has 3.5 mm. But both editions agree, and the rule is only inferred.
- rule: table-l3
  table: trl
  rows:
    TRL1 95: {found: 15, expected: 16}
    TRL1 105: {found: 17.5, expected: 18.5}
  reason: Probably misprints, as TR1 has the values of the rule. Only the German edition has these rows.
- rule: table-counterbore
  table: tr
  groups:
    TR9: {found: 14.5, expected: 14}
  reason: Both editions print both values, and either would take the screw.

- rule: tr-tolerance-band
  table: tr
  rows: [TR6 360]
  reason: &no-band Neither edition gives tolerances for this length. A footnote says so.
- rule: trl-tolerance-band
  table: trl
  rows: [TRL6 360]
  reason: *no-band
- rule: ball-table-lateral-order
  table: trkd_tol
  rows:
    TRKD6 400: {found: 18}
    TRKD6 500: {found: 24}
  reason: >-
    In both editions the tolerance drops from 24 to 10 µm at TRKD6 600. Either side of the drop may be wrong.
    A footnote says so.

- rule: end-plate-h
  table: rmrv
  groups:
    RM/RV 3115: {found: 7.5, expected: 6.5}
    RM/RV 2025: {found: 10, expected: 12}
  reason: &either-side The rail and its end plate disagree, and it is not known which is wrong. The chapter says so.
- rule: end-plate-h
  table: rmrv2
  groups:
    RM/RV 3015: {found: 8, expected: 6.5}
    RM/RV 4020: {found: 10, expected: 9.5}
  reason: *either-side
- rule: end-plate-h1
  table: rmrv
  groups:
    RM/RV 3115: {found: 4.5, expected: 3.5}
  reason: *either-side
- rule: end-plate-h1
  table: rmrv2
  groups:
    RM/RV 4020: {found: 5.5, expected: 4.8}
  reason: *either-side
- rule: end-plate-d
  table: rmrv2
  groups:
    RM/RV 5025: {found: 13, expected: 10.5}
  reason: *either-side
- rule: screw-head-fits
  table: rmrv2
  rows: [RM/RV 3015-100, RM/RV 3015-150, RM/RV 3015-200, RM/RV 3015-300, RM/RV 3015-400, RM/RV 3015-500, RM/RV 3015-600]
  reason: The head of VM5 stands 0.5 mm proud of the counterbore, which may be intended.
- rule: two-holes-fit
  table: rmrv2
  rows: [RM/RV 5025-100]
  reason: Sizes 3015 and 4020 have a shorter pitch at this length. None is published for 5025. A footnote says so.

- rule: tv-holes
  table: tv
  rows:
    TV00 125/75: {found: 70, expected: 75}
  reason: Probably a misprint, but the rule is only inferred and no second edition has this table.
- rule: tv-stroke
  table: tv
  rows:
    TV0 100/75: {found: 5, expected: 25}
  reason: &lost-digit A digit is missing, either in print or only in the text taken from it. A footnote says so.
- rule: tv-moment-arm
  table: tv
  rows:
    TV0 150/100: {found: 15, expected: 105}
  reason: *lost-digit
- rule: tv-moment-ratio
  table: tv
  rows: [TV0 150/100]
  reason: *lost-digit
- rule: tv-name
  table: tv
  rows: [TV1 125/250, TV1 125/300]
  reason: TV1 names the carriage first. Customers order by these names, so they stay.
