- rule: mg-torsion-arm
  table: carriages
  rows: {MG 35 LL/SL: {found: 72600, expected: 71971}}
  reason: &rating >-
    Both pairs of moments point to a C of 72000 N. A misprint is likely but not certain, so C stays as printed.
- rule: mg-tilt-arm
  table: carriages
  rows: {MG 35 LL/SL: {found: 1187, expected: 1197}}
  reason: *rating
- rule: mg-accuracy-order-sideways
  table: accuracy
  rows: [Q2]
  reason: Q2 has the same tolerance as Q3. About 10 µm would fit the series, but nothing tells the right value.
- rule: mg-test-oil
  table: life_tests
  rows: [MG 35, MG 25/45/55]
  reason: The tests are reported with a thicker oil than their speed calls for, and may well have been run so.
- rule: mg-heaviest-band
  table: bands
  rows: [O2]
  reason: The band for oil excludes the ratio 2, which that for grease includes. The bar of a ≥ may have been lost.
- rule: mg-speed-bands
  table: oils
  rows: {ISO VG 100: {found: "< 1.0", expected: ">= 0.3 < 1.0"}}
  reason: The band is printed without a lower end. That does no harm when the first row that fits is taken.
- rule: mg-oil-by-size
  table: oil_intervals
  rows: [O5 45, O3 45]
  reason: Size 45 gets less oil than size 35, but twice as often, so this is probably intended.
- rule: mg-oil-refill
  table: oil_intervals
  rows: [O8 25, O8 35]
  reason: The quantity exceeds the first fill. It may be the sum of several pulses.
