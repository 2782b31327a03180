title: First fill and smallest pulse of oil
id: {label: Size}
designation: "{size}"
columns:
  size: {hidden: true}
  V_first: {label: First fill, symbol: V0, unit: cm^3}
  horizontal: {label: horizontal, symbol: V_h, unit: cm^3, under: &pulse Smallest pulse by mounting position}
  vertical: {label: vertical, symbol: V_v, unit: cm^3, under: *pulse}
  wall: {label: on a wall, symbol: V_w, unit: cm^3, under: *pulse}
rows:
  25: {size: 25, V_first: 0.8, horizontal: 0.06, vertical: 0.06, wall: 0.08}
  35: {size: 35, V_first: 1.0, horizontal: 0.1, vertical: 0.1, wall: 0.15}
  45: {size: 45, V_first: 1.4, horizontal: 0.1, vertical: 0.1, wall: 0.15}
  55: {size: 55, V_first: 1.8, horizontal: 0.16, vertical: 0.16, wall: 0.25}
