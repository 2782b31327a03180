# Printed values that break a rule and are kept, because the right value is unknown or the doubt is not certain.

- rule: movitec-hole-pattern
  table: strokes
  rows:
    TV400-1800: {found: 2640, expected: 2610}
    TV400-2000: {found: 2880, expected: 2920}
    TV400-2200: {found: 3100, expected: 3240}
    TV400-2400: {found: 3320, expected: 3520}
    TV400-2600: {found: 3540, expected: 3820}
  reason: >-
    Each row is certainly wrong, but not in a known cell. The lengths run smoothly, so L2 and Q are the likelier
    culprits.

- rule: movitec-top-speed
  table: screws
  rows:
    KGT-R 32x32: {found: 75.0, expected: 96.0}
    KGT-G 32x32: {found: 75.0, expected: 96.0}
    GRT-R 23x10: {found: 24.0, expected: 30.0}
    Tr 12x6: {found: 9.0, expected: 18.0}
  reason: >-
    Each is the speed of a smaller lead and probably a copy, but it may be a real limit of the nut. It errs on the safe
    side.

- rule: movitec-long-stroke-speed
  table: drives
  rows:
    TV300 KGT-R 25x5: {found: 1.9, expected: 1.4}
    TV300 KGT-R 25x10: {found: 3.9, expected: 2.8}
    TV300 KGT-R 25x20: {found: 7.8, expected: 5.6}
    TV300 KGT-R 25x25: {found: 9.5, expected: 7.0}
    TV300 KGT-R 25x50: {found: 19.0, expected: 13.6}
    TV300 KGT-G 25x5: {found: 1.9, expected: 1.4}
    TV300 KGT-G 25x10: {found: 3.8, expected: 2.8}
    TV300 KGT-G 25x20: {found: 7.6, expected: 5.6}
    TV300 KGT-G 25x25: {found: 9.5, expected: 7.0}
    TV400 KGT-G 32x5: {found: 1.9, expected: 1.5}
    TV400 KGT-G 32x10: {found: 3.8, expected: 2.8}
    TV400 KGT-G 32x20: {found: 7.6, expected: 6.0}
    TV400 GRT-R 23x4: {found: 1.1, expected: 0.9}
    TV400 GRT-R 23x5: {found: 1.4, expected: 1.1}
    TV400 GRT-R 23x10: {found: 2.8, expected: 2.2}
    TV400 GRT-G 25x2: {found: 0.6, expected: 0.5}
    TV400 GRT-G 25x4: {found: 1.2, expected: 1.0}
    TV400 GRT-G 25x5: {found: 1.5, expected: 1.2}
    TV400 GRT-G 25x8: {found: 2.4, expected: 1.9}
    TV400 GRT-G 25x10: {found: 2.9, expected: 2.4}
  reason: >-
    These repeat the figures of a smaller size and are probably too high. The constant of each size is only fitted, so
    the rule cannot give a certain value.

- rule: movitec-long-stroke-speed
  table: drives
  rows:
    TV150 Rondo 14x4: {found: 1.5, expected: 2.2}
    TV150 Rondo 16x5: {found: 2.3, expected: 3.0}
    TV150 Tr 16x4: {found: 1.3, expected: 2.1}
  reason: About a quarter to two fifths below the fitted law. The maker may have derated them, and they err on the safe side.

- rule: movitec-long-stroke-speed
  table: drives
  rows:
    TV100 KGT-R 12x10: {found: 8.9, expected: 9.5}
    TV150 KGT-G 16x10: {found: 6.1, expected: 6.3}
    TV200 GRT-G 15x8: {found: 3.2, expected: 3.0}
  reason: Within 7 % of a law that is only fitted.

- rule: movitec-screw-ratings
  table: screws
  rows: [KGT-R 16x16]
  reason: The two ratings are probably swapped, but nothing in the source confirms it.

- rule: movitec-screw-ratings
  table: screws
  rows: [KGT-R 16x20, KGT-G 12x10, GRT-G 12x1]
  reason: The ratings differ by less than a tenth, which can be real for a short nut or a fine lead.

- rule: movitec-rolled-dynamic-rating
  table: screws
  rows:
    GRT-R 20x5: {found: 11200, expected: 25970}
  reason: Both ratings equal those of GRT-R 15x4 and are probably copied. They err on the safe side.

- rule: movitec-rolled-static-rating
  table: screws
  rows:
    GRT-R 20x5: {found: 19300, expected: 44800}
  reason: Both ratings equal those of GRT-R 15x4 and are probably copied. They err on the safe side.

- rule: movitec-ball-efficiency
  table: screws
  rows: [KGT-R 16x2]
  reason: One efficiency is printed for all ball screws. For this fine lead the formula gives 0.88 at best.

- rule: movitec-side-load
  table: loads
  rows:
    TVB100/5: {found: 376, expected: 375}
    TVL250/10: {found: 6026, expected: 6025}
    TVL250/5: {found: 12052, expected: 12050}
  reason: Off by at most 2 N, and probably rounded from another source.

- rule: movitec-static-side-load
  table: loads
  rows:
    TVB100/10: {found: 135, expected: 138}
    TVB100/5: {found: 270, expected: 275}
    TVB150/5: {found: 626, expected: 625}
  reason: The figures of the ball bushings are coarsely rounded.

- rule: movitec-long-guide
  table: loads
  rows: [TVL200/10, TVL200/5]
  reason: The forces equal those of the TVL150 and are probably copied. The right ones are unknown.

- rule: movitec-load-grows
  table: loads
  rows: [TVL200/10, TVL200/5, TVR200/10, TVR200/5]
  reason: The forces equal those of size 150. They may be copied, or both sizes may use the same rail.

- rule: movitec-screw-availability
  table: availability
  rows: [speedy, rondo]
  reason: >-
    These screws are listed only for sizes 100 and 150, in which the guide H is not made. They may be on request.

- rule: movitec-dowel-spacing
  table: dowel_holes
  rows:
    150: {found: 130}
  reason: Size 150 has 130 mm and size 200 has 120 mm. Either may be a misprint, or both may be right.

- rule: movitec-brake-width
  table: brakes
  rows:
    300: {found: 48}
  reason: B1 dips at this size too, so the brake may really sit differently.
