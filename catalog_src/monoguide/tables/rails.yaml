title: Rails
id: {label: Size}
designation: "{size}"
figure: rail
columns:
  size: {hidden: true}
  A2: {label: Width, unit: mm}
  H1: {label: Height, unit: mm}
  L4: {label: Hole pitch, unit: mm}
  L5: {label: End distance, unit: mm}
  F1: {label: Hole, unit: mm}
  F2: {label: Counterbore, unit: mm}
  F3: {label: Depth, unit: mm}
  Z: {label: Depth FB, unit: mm, note: below}
  E: {label: Thread FB, symbol: E, ref: threads, note: below}
notes:
  below: Rail screwed from below (FB), made in every accuracy class. The other dimensions stay the same.
rows:
  25: {size: 25, A2: 23, H1: 24.5, L4: 30, L5: 14, F1: 7, F2: 11, F3: 11.5, Z: 12, E: M6}
  35: {size: 35, A2: 34, H1: 32, L4: 40, L5: 19, F1: 9, F2: 15, F3: 17, Z: 15, E: M8}
  45: {size: 45, A2: 45, H1: 40, L4: 52.5, L5: 25, F1: 14, F2: 20, F3: 19, Z: 19, E: M12}
  55: {size: 55, A2: 53, H1: 48, L4: 60, L5: 29, F1: 16, F2: 24, F3: 22, Z: 22, E: M14}
