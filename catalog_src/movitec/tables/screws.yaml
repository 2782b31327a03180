# A screw that fits several sizes stands here once. drives.yaml assigns the screws to the sizes.
title: Drive screws
id: {label: Drive screw}
designation: "{kind} {d0}x{p}"
columns:
  kind: {label: Type, ref: screw_types, hidden: true}
  d0: {label: Nominal diameter, unit: mm}
  p: {label: Lead, unit: mm}
  d2: {label: Root diameter, unit: mm}
  v_max: {label: Top speed, unit: m/min}
  play: {label: Axial play, symbol: Delta_a, unit: mm}
  eta: {label: Efficiency}
  C: {label: dynamic, unit: N, under: Load rating}
  C0: {label: static, unit: N, under: Load rating}
notes:
  marked: The original marks this lead for a footnote that is missing. Ask the maker whether it is available.
  doubtful: As printed, but out of line with similar screws. Have the maker confirm it.
  slow: As printed. The lead would allow more, so this may be a misprint or a limit of the nut.
groups:
  KGT-R 12:
    shared: {kind: KGT-R, d0: 12, eta: ≥ 0.9}
    rows:
      KGT-R 12x2: {p: 2, d2: 10.6, v_max: 6.0, play: 0.06, C: 1380, C0: 2500}
      KGT-R 12x4: {p: 4, d2: 9.8, v_max: 12.0, play: 0.07, C: 5500, C0: 11000}
      KGT-R 12x5: {p: 5, d2: 9.5, v_max: 15.0, play: 0.07, C: 6600, C0: 12000}
      KGT-R 12x10: {p: 10, d2: 9.9, v_max: 30.0, play: 0.04, C: 2800, C0: 3100}
  KGT-R 16:
    shared: {kind: KGT-R, d0: 16, eta: ≥ 0.9}
    rows:
      KGT-R 16x2: {p: 2, d2: 14.5, v_max: 6.0, play: 0.06, eta: {value: ≥ 0.9, note: doubtful}, C: 2500, C0: 5500}
      KGT-R 16x5: {p: 5, d2: 13.0, v_max: 15.0, play: 0.07, C: 9700, C0: 22000}
      KGT-R 16x10: {p: 10, d2: 13.0, v_max: 30.0, play: 0.08, C: 15400, C0: 26500}
      KGT-R 16x16: {p: 16, d2: 13.2, v_max: 48.0, play: 0.07, C: {value: 13700, note: doubtful}, C0: {value: 7000, note: doubtful}}
      KGT-R 16x20: {p: 20, d2: 12.0, v_max: 60.0, play: 0.03, C: 6600, C0: {value: 6300, note: doubtful}}
      KGT-R 16x50: {p: 50, d2: 11.0, v_max: 150.0, play: 0.07, C: 4500, C0: 10000}
  KGT-R 20:
    shared: {kind: KGT-R, d0: 20, eta: ≥ 0.9}
    rows:
      KGT-R 20x5: {p: 5, d2: 16.5, v_max: 15.0, play: 0.07, C: 10800, C0: 25000}
      KGT-R 20x10: {p: 10, d2: 16.5, v_max: 30.0, play: 0.07, C: 21000, C0: 51000}
      KGT-R 20x20: {p: 20, d2: 16.9, v_max: 60.0, play: 0.08, C: 11600, C0: 18400}
      KGT-R 20x50: {p: 50, d2: 16.5, v_max: 150.0, play: {value: 0.015, note: doubtful}, C: 13000, C0: 24600}
  KGT-R 25:
    shared: {kind: KGT-R, d0: 25, eta: ≥ 0.9}
    rows:
      KGT-R 25x5: {p: 5, d2: 21.5, v_max: 15.0, play: 0.07, C: 11700, C0: 30000}
      KGT-R 25x10: {p: 10, d2: 21.9, v_max: 30.0, play: 0.07, C: 13200, C0: 25300}
      KGT-R 25x20: {p: 20, d2: 22.0, v_max: 60.0, play: 0.07, C: 13000, C0: 23300}
      KGT-R 25x25: {p: 25, d2: 22.0, v_max: 75.0, play: 0.08, C: 16700, C0: 32200}
      KGT-R 25x50: {p: 50, d2: 21.5, v_max: 150.0, play: 0.08, C: 15400, C0: 31700}
  KGT-R 32:
    shared: {kind: KGT-R, d0: 32, eta: ≥ 0.9}
    rows:
      KGT-R 32x5: {p: 5, d2: 26.6, v_max: 15.0, play: 0.07, C: 19000, C0: 54000}
      KGT-R 32x10: {p: 10, d2: 27.3, v_max: 30.0, play: 0.08, C: 44000, C0: 54500}
      KGT-R 32x20: {p: 20, d2: 27.9, v_max: 60.0, play: 0.08, C: 42500, C0: 59800}
      KGT-R 32x32: {p: {value: 32, note: marked}, d2: 29.3, v_max: {value: 75.0, note: slow}, play: 0.1, C: 8715, C0: 23756}
  KGT-G 12:
    shared: {kind: KGT-G, d0: 12, eta: ≥ 0.9}
    rows:
      KGT-G 12x2: {p: 2, d2: 10.2, v_max: 6.0, play: {value: ≤ 0.01, note: doubtful}, C: 2670, C0: 3650}
      KGT-G 12x4: {p: 4, d2: 10.2, v_max: 12.0, play: 0.07, C: 4485, C0: 8387}
      KGT-G 12x5: {p: 5, d2: 10.2, v_max: 15.0, play: 0.07, C: 4481, C0: 8364}
      KGT-G 12x10: {p: 10, d2: 9.7, v_max: 30.0, play: 0.06, C: 3730, C0: {value: 3550, note: doubtful}}
  KGT-G 16:
    shared: {kind: KGT-G, d0: 16, play: 0.07, eta: ≥ 0.9}
    rows:
      KGT-G 16x5: {p: 5, d2: 13.5, v_max: 15.0, C: 9069, C0: 18135}
      KGT-G 16x10: {p: 10, d2: 13.5, v_max: 30.0, C: 9030, C0: 17903}
  KGT-G 20:
    shared: {kind: KGT-G, d0: 20, play: 0.07, eta: ≥ 0.9}
    rows:
      KGT-G 20x5: {p: 5, d2: 17.5, v_max: 15.0, C: 10359, C0: 23116}
      KGT-G 20x10: {p: 10, d2: 17.5, v_max: 30.0, C: 10816, C0: 24557}
      KGT-G 20x20: {p: {value: 20, note: marked}, d2: 17.5, v_max: 60.0, C: 8206, C0: 17959}
  KGT-G 25:
    shared: {kind: KGT-G, d0: 25, eta: ≥ 0.9}
    rows:
      KGT-G 25x5: {p: 5, d2: 21.5, v_max: 15.0, play: 0.07, C: 12205, C0: 31402}
      KGT-G 25x10: {p: 10, d2: 21.9, v_max: 30.0, play: 0.08, C: 17313, C0: 39532}
      KGT-G 25x20: {p: 20, d2: 22.0, v_max: 60.0, play: 0.08, C: 13337, C0: 35383}
      KGT-G 25x25: {p: {value: 25, note: marked}, d2: 22.0, v_max: 75.0, play: 0.08, C: 9362, C0: 23222}
  KGT-G 32:
    shared: {kind: KGT-G, d0: 32, eta: ≥ 0.9}
    rows:
      KGT-G 32x5: {p: 5, d2: 29.5, v_max: 15.0, play: 0.09, C: 13892, C0: 41348}
      KGT-G 32x10: {p: 10, d2: 27.75, v_max: 30.0, play: 0.1, C: 27753, C0: 65122}
      KGT-G 32x20: {p: 20, d2: 29.3, v_max: 60.0, play: 0.1, C: 17645, C0: 51590}
      KGT-G 32x32: {p: {value: 32, note: marked}, d2: 29.3, v_max: {value: 75.0, note: slow}, play: 0.1, C: 12450, C0: 33937}
  GRT-R 12:
    shared: {kind: GRT-R, d0: 12, play: 0.04, eta: 0.89}
    rows:
      GRT-R 12x4: {p: 4, d2: 11.65, v_max: 12.0, C: 7000, C0: 12500}
      GRT-R 12x5: {p: 5, d2: 11.56, v_max: 15.0, C: 7300, C0: 12700}
  GRT-R 15:
    shared: {kind: GRT-R, d0: 15, play: 0.04, eta: 0.89}
    rows:
      GRT-R 15x4: {p: 4, d2: 14.7, v_max: 12.0, C: 11200, C0: 19300}
      GRT-R 15x5: {p: 5, d2: 14.6, v_max: 15.0, C: 10500, C0: 19500}
  GRT-R 20:
    shared: {kind: GRT-R, d0: 20}
    rows:
      GRT-R 20x5: {p: 5, d2: 19.02, v_max: 15.0, play: 0.04, eta: 0.89, C: {value: 11200, note: doubtful}, C0: {value: 19300, note: doubtful}}
  GRT-R 23:
    shared: {kind: GRT-R, d0: 23, play: 0.04}
    rows:
      GRT-R 23x4: {p: 4, d2: 22.15, v_max: 12.0, eta: 0.86, C: 32300, C0: 51500}
      GRT-R 23x5: {p: 5, d2: 22.06, v_max: 15.0, eta: 0.87, C: 29900, C0: 51500}
      GRT-R 23x10: {p: 10, d2: 21.62, v_max: {value: 24.0, note: slow}, eta: 0.89, C: 23500, C0: 50700}
  GRT-G 12:
    shared: {kind: GRT-G, d0: 12, play: 0.03, eta: {value: 0.79, note: doubtful}}
    rows:
      GRT-G 12x1: {p: 1, d2: 11.89, v_max: 3.0, C: 19000, C0: {value: 17200, note: doubtful}}
      GRT-G 12x2: {p: 2, d2: 11.81, v_max: 6.0, C: 12800, C0: 18000}
      GRT-G 12x4: {p: 4, d2: 11.65, v_max: 12.0, C: 10000, C0: 17800}
      GRT-G 12x5: {p: 5, d2: 11.56, v_max: 15.0, C: 10500, C0: 18100}
      GRT-G 12x8: {p: 8, d2: 11.1, v_max: 24.0, C: 8300, C0: 15700}
  GRT-G 15:
    shared: {kind: GRT-G, d0: 15, play: 0.03}
    rows:
      GRT-G 15x2: {p: 2, d2: 14.8, v_max: 6.0, eta: 0.84, C: 19300, C0: 26300}
      GRT-G 15x4: {p: 4, d2: 14.7, v_max: 12.0, eta: 0.88, C: 15900, C0: 27600}
      GRT-G 15x5: {p: 5, d2: 14.6, v_max: 15.0, eta: 0.89, C: 15000, C0: 27800}
      GRT-G 15x8: {p: 8, d2: 14.2, v_max: 24.0, eta: 0.9, C: 13900, C0: 25300}
  GRT-G 20:
    shared: {kind: GRT-G, d0: 20, play: 0.04}
    rows:
      GRT-G 20x2: {p: 2, d2: 19.32, v_max: 6.0, eta: 0.82, C: 47800, C0: 59700}
      GRT-G 20x4: {p: 4, d2: 19.15, v_max: 12.0, eta: 0.87, C: 40200, C0: 64300}
      GRT-G 20x5: {p: 5, d2: 19.02, v_max: 15.0, eta: 0.88, C: 37100, C0: 64000}
      GRT-G 20x8: {p: 8, d2: 18.69, v_max: 24.0, eta: 0.89, C: 38200, C0: 64000}
      GRT-G 20x10: {p: 10, d2: 18.62, v_max: 30.0, eta: 0.9, C: 42900, C0: 61900}
  GRT-G 25:
    shared: {kind: GRT-G, d0: 25, play: 0.03}
    rows:
      GRT-G 25x2: {p: 2, d2: 23.82, v_max: 6.0, eta: 0.80, C: 78000, C0: 93200}
      GRT-G 25x4: {p: 4, d2: 23.63, v_max: 12.0, eta: 0.85, C: 66500, C0: 102600}
      GRT-G 25x5: {p: 5, d2: 23.53, v_max: 15.0, eta: 0.87, C: 62500, C0: 104200}
      GRT-G 25x8: {p: 8, d2: 23.21, v_max: 24.0, eta: 0.89, C: 75300, C0: 104800}
      GRT-G 25x10: {p: 10, d2: 23.0, v_max: 30.0, eta: 0.89, C: 84100, C0: 103600}
  Speedy:
    shared: {kind: Speedy, play: 0.05..0.1, eta: 0.5..0.75, C: n/a}
    rows:
      Speedy 11x60: {d0: 11, p: 60, d2: 9.1, v_max: 180.0, C0: 1500}
      Speedy 12x15: {d0: 12, p: 15, d2: 9.2, v_max: 45.0, C0: 1400}
      Speedy 12x25: {d0: 12, p: 25, d2: 8.0, v_max: 75.0, C0: 1500}
      Speedy 13x20: {d0: 13, p: 20, d2: 8.8, v_max: 60.0, C0: 1300}
      Speedy 13x70: {d0: 13, p: 70, d2: 10.9, v_max: 210.0, C0: 1750}
      Speedy 14x18: {d0: 14, p: 18, d2: 11.4, v_max: 54.0, C0: 1600}
      Speedy 14x30: {d0: 14, p: 30, d2: 10.1, v_max: 90.0, C0: 1750}
      Speedy 15x20: {d0: 15, p: 20, d2: 12.5, v_max: 60.0, C0: 1600}
      Speedy 15x80: {d0: 15, p: 80, d2: 12.6, v_max: 240.0, C0: 2000}
      Speedy 16x35: {d0: 16, p: 35, d2: 12.1, v_max: 105.0, C0: 2000}
      Speedy 16x90: {d0: 16, p: 90, d2: 14.3, v_max: 270.0, C0: 2250}
      Speedy 18x40: {d0: 18, p: 40, d2: 14.1, v_max: 120.0, C0: 2250}
      Speedy 18x100: {d0: 18, p: 100, d2: 16.2, v_max: 300.0, C0: 2500}
  Rondo:
    shared: {kind: Rondo, play: 0.05..0.1, eta: 0.4..0.5, C: n/a}
    rows:
      Rondo 10x3: {d0: 10, p: 3, d2: 7.8, v_max: 9.0, C0: 1200}
      Rondo 12x4: {d0: 12, p: 4, d2: 9.8, v_max: 12.0, C0: 2500}
      Rondo 14x4: {d0: 14, p: 4, d2: 11.5, v_max: 12.0, C0: 3200}
      Rondo 16x5: {d0: 16, p: 5, d2: 13.0, v_max: 15.0, C0: 5000}
  Tr 12:
    shared: {kind: Tr, d0: 12, play: 0.02..0.16, C: on request, C0: on request}
    rows:
      Tr 12x3: {p: 3, d2: 8.2, v_max: 9.0, eta: 0.3}
      Tr 12x6: {p: 6, d2: 8.2, v_max: {value: 9.0, note: slow}, eta: 0.5}
  Tr 16:
    shared: {kind: Tr, d0: 16, play: 0.03..0.2, C: on request, C0: on request}
    rows:
      Tr 16x4: {p: 4, d2: 11.1, v_max: 12.0, eta: 0.3}
      Tr 16x8: {p: 8, d2: 11.1, v_max: 24.0, eta: 0.5}
  Tr 20:
    shared: {kind: Tr, d0: 20, play: 0.03..0.2, C: on request, C0: on request}
    rows:
      Tr 20x4: {p: 4, d2: 15.1, v_max: 12.0, eta: 0.3}
      Tr 20x8: {p: 8, d2: 15.1, v_max: 24.0, eta: 0.5}
  Tr 25:
    shared: {kind: Tr, d0: 25, play: 0.03..0.2, C: on request, C0: on request}
    rows:
      Tr 25x5: {p: 5, d2: 19.1, v_max: 15.0, eta: 0.3}
      Tr 25x10: {p: 10, d2: 19.1, v_max: 30.0, eta: 0.5}
  Tr 30:
    shared: {kind: Tr, d0: 30, play: 0.03..0.2, C: on request, C0: on request}
    rows:
      Tr 30x6: {p: 6, d2: 22.5, v_max: 18.0, eta: 0.3}
      Tr 30x12: {p: 12, d2: 22.5, v_max: 36.0, eta: 0.5}
