title: Acceptance tolerances of TRKD tables
id: {label: Designation}
notes:
  drop: >-
    As in both editions. The tolerance tightens from TRKD6 500 to TRKD6 600, so one side of this step may be misprinted.
    Confirm it with the maker.
columns:
  L: {label: Length, unit: mm, formula: "trkd[id].L"}
  lateral: {label: At the side, symbol: Delta_S, unit: µm, under: Running parallelism}
  vertical: {label: In height, symbol: Delta_V, unit: µm, under: Running parallelism}
  top: {label: Parallelism of the top, symbol: Delta_T, unit: µm}
groups:
  TRKD3:
    rows:
      TRKD3 200: {lateral: 10, vertical: 4, top: 15}
      TRKD3 300: {lateral: 10, vertical: 5, top: 20}
      TRKD3 400: {lateral: 16, vertical: 7, top: 20}
      TRKD3 500: {lateral: 24, vertical: 7, top: 20}
  TRKD6:
    rows:
      TRKD6 200: {lateral: 10, vertical: 4, top: 15}
      TRKD6 300: {lateral: 10, vertical: 5, top: 20}
      TRKD6 400: {lateral: {value: 18, note: drop}, vertical: 8, top: 20}
      TRKD6 500: {lateral: {value: 24, note: drop}, vertical: 8, top: 20}
      TRKD6 600: {lateral: {value: 10, note: drop}, vertical: 8, top: 25}
      TRKD6 700: {lateral: 15, vertical: 9, top: 25}
      TRKD6 800: {lateral: 18, vertical: 9, top: 25}
      TRKD6 900: {lateral: 24, vertical: 9, top: 25}
      TRKD6 1000: {lateral: 26, vertical: 10, top: 25}
  TRKD9:
    rows:
      TRKD9 300: {lateral: 10, vertical: 5, top: 20}
      TRKD9 400: {lateral: 10, vertical: 6, top: 25}
      TRKD9 500: {lateral: 10, vertical: 7, top: 25}
      TRKD9 600: {lateral: 10, vertical: 8, top: 30}
      TRKD9 700: {lateral: 12, vertical: 9, top: 30}
      TRKD9 800: {lateral: 12, vertical: 9, top: 30}
      TRKD9 900: {lateral: 14, vertical: 10, top: 30}
      TRKD9 1000: {lateral: 14, vertical: 10, top: 30}
