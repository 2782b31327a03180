# Both motor mounts take the same motors, so A and D are read from couplings.yaml.
title: Motor mount with timing belt
id: {label: Size}
columns:
  A: {unit: mm, formula: "couplings[id].A", under: Dimensions}
  B: {unit: mm, under: Dimensions}
  C: {unit: mm, under: Dimensions}
  belt: {label: Timing belt, type: text}
  D: {label: Shaft diameter, unit: mm, formula: "couplings[id].D"}
notes:
  ratios: The ratio is 1:1 as standard, or else 1:2 or 2:1.
  letters: The drawing for the lettered dimensions is not in the source. Ask the maker for it.
rows:
  100: {B: 70..90, C: 35..50, belt: 10/AT5}
  150: {B: 80..100, C: 40..50, belt: 16/AT5}
  200: {B: 80..100, C: 40..60, belt: 16/AT5; 20/AT5}
  250: {B: 90..120, C: 40..60, belt: 16/AT10; 20/AT10}
  300: {B: 100..150, C: 45..60, belt: 20/AT10; 25/AT10}
  400: {B: 100..150, C: 45..60, belt: 20/AT10; 25/AT10}
