# Only the speed at the longest stroke depends on the size. All else is read from screws.yaml.
title: Screws by size
id: {hidden: true}
designation: "TV{size} {screw}"
columns:
  size: {label: Size, ref: sizes, hidden: true}
  kind: {label: Type, ref: screw_types, formula: screw.kind, hidden: true}
  screw: {label: Drive screw, ref: screws}
  d0: {label: Nominal diameter, unit: mm, formula: screw.d0}
  p: {label: Lead, unit: mm, formula: screw.p}
  d2: {label: Root diameter, unit: mm, formula: screw.d2}
  v_long: {label: long stroke, symbol: v_L, unit: m/min, under: Top speed}
  v_max: {label: short stroke, unit: m/min, under: Top speed, formula: screw.v_max}
  C: {label: dynamic, unit: N, under: Load rating, formula: screw.C, note: ratings}
  C0: {label: static, unit: N, under: Load rating, formula: screw.C0}
notes:
  ratings: Speedy and Rondo have no dynamic load rating. The ratings of trapezoidal screws (Tr) are on request.
  copied: As printed, but equal to the figure of a smaller size and probably too high. Work out the permissible screw speed.
  doubtful: As printed, but out of line with similar screws. Have the maker confirm it.
groups:
  TV100:
    shared: {size: 100}
    rows:
      TV100 KGT-R 12x2: {screw: KGT-R 12x2, v_long: 2.0}
      TV100 KGT-R 12x4: {screw: KGT-R 12x4, v_long: 3.8}
      TV100 KGT-R 12x5: {screw: KGT-R 12x5, v_long: 4.6}
      TV100 KGT-R 12x10: {screw: KGT-R 12x10, v_long: {value: 8.9, note: doubtful}}
      TV100 KGT-G 12x2: {screw: KGT-G 12x2, v_long: 2.0}
      TV100 KGT-G 12x4: {screw: KGT-G 12x4, v_long: 3.9}
      TV100 KGT-G 12x5: {screw: KGT-G 12x5, v_long: 4.9}
      TV100 KGT-G 12x10: {screw: {value: KGT-G 12x10, note: doubtful}, v_long: 9.4}
      TV100 Speedy 11x60: {screw: Speedy 11x60, v_long: 52.6}
      TV100 Speedy 12x15: {screw: Speedy 12x15, v_long: 13.3}
      TV100 Speedy 12x25: {screw: Speedy 12x25, v_long: 19.3}
      TV100 Speedy 13x20: {screw: Speedy 13x20, v_long: 17.0}
      TV100 Speedy 13x70: {screw: Speedy 13x70, v_long: 73.5}
      TV100 Rondo 10x3: {screw: Rondo 10x3, v_long: 2.2}
      TV100 Rondo 12x4: {screw: Rondo 12x4, v_long: 3.8}
      TV100 Tr 12x3: {screw: Tr 12x3, v_long: 2.4}
      TV100 Tr 12x6: {screw: {value: Tr 12x6, note: doubtful}, v_long: 4.8}
  TV150:
    shared: {size: 150}
    rows:
      TV150 KGT-R 16x2: {screw: KGT-R 16x2, v_long: 1.4}
      TV150 KGT-R 16x5: {screw: KGT-R 16x5, v_long: 3.1}
      TV150 KGT-R 16x10: {screw: KGT-R 16x10, v_long: 6.1}
      TV150 KGT-R 16x16: {screw: {value: KGT-R 16x16, note: doubtful}, v_long: 9.9}
      TV150 KGT-R 16x20: {screw: {value: KGT-R 16x20, note: doubtful}, v_long: 11.2}
      TV150 KGT-R 16x50: {screw: KGT-R 16x50, v_long: 25.8}
      TV150 KGT-G 16x5: {screw: KGT-G 16x5, v_long: 3.1}
      TV150 KGT-G 16x10: {screw: KGT-G 16x10, v_long: {value: 6.1, note: doubtful}}
      TV150 GRT-R 12x4: {screw: GRT-R 12x4, v_long: 2.2}
      TV150 GRT-R 12x5: {screw: GRT-R 12x5, v_long: 2.7}
      TV150 GRT-G 12x1: {screw: {value: GRT-G 12x1, note: doubtful}, v_long: 0.6}
      TV150 GRT-G 12x2: {screw: GRT-G 12x2, v_long: 1.1}
      TV150 GRT-G 12x4: {screw: GRT-G 12x4, v_long: 2.2}
      TV150 GRT-G 12x5: {screw: GRT-G 12x5, v_long: 2.7}
      TV150 GRT-G 12x8: {screw: GRT-G 12x8, v_long: 4.2}
      TV150 Speedy 14x18: {screw: Speedy 14x18, v_long: 9.6}
      TV150 Speedy 14x30: {screw: Speedy 14x30, v_long: 14.2}
      TV150 Speedy 15x20: {screw: Speedy 15x20, v_long: 11.7}
      TV150 Speedy 15x80: {screw: Speedy 15x80, v_long: 47.2}
      TV150 Speedy 16x35: {screw: Speedy 16x35, v_long: 19.8}
      TV150 Speedy 16x90: {screw: Speedy 16x90, v_long: 60.3}
      TV150 Speedy 18x40: {screw: Speedy 18x40, v_long: 26.4}
      TV150 Speedy 18x100: {screw: Speedy 18x100, v_long: 75.9}
      TV150 Rondo 14x4: {screw: Rondo 14x4, v_long: {value: 1.5, note: doubtful}}
      TV150 Rondo 16x5: {screw: Rondo 16x5, v_long: {value: 2.3, note: doubtful}}
      TV150 Tr 16x4: {screw: Tr 16x4, v_long: {value: 1.3, note: doubtful}}
      TV150 Tr 16x8: {screw: Tr 16x8, v_long: 4.2}
  TV200:
    shared: {size: 200}
    rows:
      TV200 KGT-R 20x5: {screw: KGT-R 20x5, v_long: 2.2}
      TV200 KGT-R 20x10: {screw: KGT-R 20x10, v_long: 4.4}
      TV200 KGT-R 20x20: {screw: KGT-R 20x20, v_long: 9.0}
      TV200 KGT-R 20x50: {screw: KGT-R 20x50, v_long: 22.2}
      TV200 KGT-G 20x5: {screw: KGT-G 20x5, v_long: 2.4}
      TV200 KGT-G 20x10: {screw: KGT-G 20x10, v_long: 4.7}
      TV200 KGT-G 20x20: {screw: KGT-G 20x20, v_long: 9.4}
      TV200 GRT-R 15x4: {screw: GRT-R 15x4, v_long: 1.6}
      TV200 GRT-R 15x5: {screw: GRT-R 15x5, v_long: 2.0}
      TV200 GRT-G 15x2: {screw: GRT-G 15x2, v_long: 0.8}
      TV200 GRT-G 15x4: {screw: GRT-G 15x4, v_long: 1.6}
      TV200 GRT-G 15x5: {screw: GRT-G 15x5, v_long: 2.0}
      TV200 GRT-G 15x8: {screw: GRT-G 15x8, v_long: {value: 3.2, note: doubtful}}
      TV200 Tr 20x4: {screw: Tr 20x4, v_long: 1.6}
      TV200 Tr 20x8: {screw: Tr 20x8, v_long: 3.2}
  TV250:
    shared: {size: 250}
    rows:
      TV250 KGT-R 25x5: {screw: KGT-R 25x5, v_long: 1.9}
      TV250 KGT-R 25x10: {screw: KGT-R 25x10, v_long: 3.9}
      TV250 KGT-R 25x20: {screw: KGT-R 25x20, v_long: 7.8}
      TV250 KGT-R 25x25: {screw: KGT-R 25x25, v_long: 9.5}
      TV250 KGT-R 25x50: {screw: KGT-R 25x50, v_long: 19.0}
      TV250 KGT-G 25x5: {screw: KGT-G 25x5, v_long: 1.9}
      TV250 KGT-G 25x10: {screw: KGT-G 25x10, v_long: 3.8}
      TV250 KGT-G 25x20: {screw: KGT-G 25x20, v_long: 7.6}
      TV250 KGT-G 25x25: {screw: KGT-G 25x25, v_long: 9.5}
      TV250 GRT-R 20x5: {screw: {value: GRT-R 20x5, note: doubtful}, v_long: 1.7}
      TV250 GRT-G 20x2: {screw: GRT-G 20x2, v_long: 0.7}
      TV250 GRT-G 20x4: {screw: GRT-G 20x4, v_long: 1.4}
      TV250 GRT-G 20x5: {screw: GRT-G 20x5, v_long: 1.7}
      TV250 GRT-G 20x8: {screw: GRT-G 20x8, v_long: 2.6}
      TV250 GRT-G 20x10: {screw: GRT-G 20x10, v_long: 3.3}
      TV250 Tr 25x5: {screw: Tr 25x5, v_long: 1.7}
      TV250 Tr 25x10: {screw: Tr 25x10, v_long: 3.4}
  TV300:
    shared: {size: 300}
    rows:
      TV300 KGT-R 25x5: {screw: KGT-R 25x5, v_long: {value: 1.9, note: copied}}
      TV300 KGT-R 25x10: {screw: KGT-R 25x10, v_long: {value: 3.9, note: copied}}
      TV300 KGT-R 25x20: {screw: KGT-R 25x20, v_long: {value: 7.8, note: copied}}
      TV300 KGT-R 25x25: {screw: KGT-R 25x25, v_long: {value: 9.5, note: copied}}
      TV300 KGT-R 25x50: {screw: KGT-R 25x50, v_long: {value: 19.0, note: copied}}
      TV300 KGT-G 25x5: {screw: KGT-G 25x5, v_long: {value: 1.9, note: copied}}
      TV300 KGT-G 25x10: {screw: KGT-G 25x10, v_long: {value: 3.8, note: copied}}
      TV300 KGT-G 25x20: {screw: KGT-G 25x20, v_long: {value: 7.6, note: copied}}
      TV300 KGT-G 25x25: {screw: KGT-G 25x25, v_long: {value: 9.5, note: copied}}
      TV300 GRT-R 23x4: {screw: GRT-R 23x4, v_long: 1.1}
      TV300 GRT-R 23x5: {screw: GRT-R 23x5, v_long: 1.4}
      TV300 GRT-R 23x10: {screw: {value: GRT-R 23x10, note: doubtful}, v_long: 2.8}
      TV300 GRT-G 25x2: {screw: GRT-G 25x2, v_long: 0.6}
      TV300 GRT-G 25x4: {screw: GRT-G 25x4, v_long: 1.2}
      TV300 GRT-G 25x5: {screw: GRT-G 25x5, v_long: 1.5}
      TV300 GRT-G 25x8: {screw: GRT-G 25x8, v_long: 2.4}
      TV300 GRT-G 25x10: {screw: GRT-G 25x10, v_long: 2.9}
      TV300 Tr 25x5: {screw: Tr 25x5, v_long: 1.2}
      TV300 Tr 25x10: {screw: Tr 25x10, v_long: 2.4}
  TV400:
    shared: {size: 400}
    rows:
      TV400 KGT-R 32x5: {screw: KGT-R 32x5, v_long: 1.4}
      TV400 KGT-R 32x10: {screw: KGT-R 32x10, v_long: 2.8}
      TV400 KGT-R 32x20: {screw: KGT-R 32x20, v_long: 5.7}
      TV400 KGT-R 32x32: {screw: {value: KGT-R 32x32, note: doubtful}, v_long: 9.5}
      TV400 KGT-G 32x5: {screw: KGT-G 32x5, v_long: {value: 1.9, note: copied}}
      TV400 KGT-G 32x10: {screw: KGT-G 32x10, v_long: {value: 3.8, note: copied}}
      TV400 KGT-G 32x20: {screw: KGT-G 32x20, v_long: {value: 7.6, note: copied}}
      TV400 KGT-G 32x32: {screw: {value: KGT-G 32x32, note: doubtful}, v_long: 9.5}
      TV400 GRT-R 23x4: {screw: GRT-R 23x4, v_long: {value: 1.1, note: copied}}
      TV400 GRT-R 23x5: {screw: GRT-R 23x5, v_long: {value: 1.4, note: copied}}
      TV400 GRT-R 23x10: {screw: {value: GRT-R 23x10, note: doubtful}, v_long: {value: 2.8, note: copied}}
      TV400 GRT-G 25x2: {screw: GRT-G 25x2, v_long: {value: 0.6, note: copied}}
      TV400 GRT-G 25x4: {screw: GRT-G 25x4, v_long: {value: 1.2, note: copied}}
      TV400 GRT-G 25x5: {screw: GRT-G 25x5, v_long: {value: 1.5, note: copied}}
      TV400 GRT-G 25x8: {screw: GRT-G 25x8, v_long: {value: 2.4, note: copied}}
      TV400 GRT-G 25x10: {screw: GRT-G 25x10, v_long: {value: 2.9, note: copied}}
      TV400 Tr 30x6: {screw: Tr 30x6, v_long: 1.4}
      TV400 Tr 30x12: {screw: Tr 30x12, v_long: 2.8}
