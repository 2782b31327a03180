title: Motor mount with coupling
id: {label: Size}
columns:
  A: {unit: mm, under: Dimensions}
  B: {unit: mm, under: Dimensions}
  coupling: {label: Coupling, type: text}
  M_max: {label: Highest torque, unit: Nm}
  D: {label: Shaft diameter, unit: mm}
  M_A: {label: Tightening torque of the clamping screws, unit: Nm}
notes:
  letters: The drawing for the lettered dimensions is not in the source. Ask the maker for it.
rows:
  100: {A: 50..70, B: 57, coupling: 14, M_max: 12.5, D: 6..14, M_A: 1.34}
  150: {A: 60..86, B: 95, coupling: 19/24, M_max: 17, D: 10..24, M_A: 10.5}
  200: {A: 70..90, B: 95, coupling: 19/24, M_max: 17, D: 10..24, M_A: 10.5}
  250: {A: 90..120, B: 95..100, coupling: 24/28, M_max: 60, D: 19..30, M_A: 10.5}
  300: {A: 90..120, B: 95..100, coupling: 24/28, M_max: 60, D: 19..30, M_A: 10.5}
  400: {A: 110..135, B: 105..125, coupling: 24/28, M_max: 60, D: 19..30, M_A: 10.5}
