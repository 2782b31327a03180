title: Acceptance tolerances of TRL tables
id: {hidden: true}
notes:
  gap: The maker gives no tolerances for lengths between these ranges.
columns:
  L: {label: Length, unit: mm, note: gap}
  flatness: {label: Flatness of the top, symbol: Delta_E, unit: µm}
  lateral: {label: At the side, symbol: Delta_S, unit: µm, under: Running parallelism}
  top: {label: At the centre of the top, symbol: Delta_T, unit: µm, under: Running parallelism}
  height: {label: Height tolerance, symbol: Delta_A, unit: µm}
rows:
  25-50: {L: 25..50, flatness: 10, lateral: 4, top: 2, height: ±100}
  55-105: {L: 55..105, flatness: 10, lateral: 5, top: 4, height: ±100}
  110-160: {L: 110..160, flatness: 15, lateral: 6, top: 6, height: ±100}
  180-310: {L: 180..310, flatness: 20, lateral: 8, top: 8, height: ±100}
  410-510: {L: 410..510, flatness: 25, lateral: 9, top: 9, height: ±100}
