title: Cage types for GR guides
id: {label: Type}
notes:
  german: Given only in the earlier German edition.
columns:
  element: {label: Rolling elements, type: text, translate: true}
  material: {label: Material, type: text, translate: true}
  use: {label: Use, type: text, translate: true}
rows:
  AA: {element: Retained rollers, material: Sheet steel, use: Horizontal}
  AL: {element: Retained rollers, material: Aluminium, use: Horizontal and vertical}
  PR: {element: Retained rollers, material: Polyamide, use: Horizontal and vertical}
  PS: {element: Retained balls, material: "Polyamide, with a steel core from size 6", use: Horizontal and vertical}
  BB: {element: Retained rollers, material: Sheet steel, use: {value: Overrunning cages at low speed, note: german}}
  CC: {element: Loose rollers, material: Brass, use: {value: Horizontal and vertical, note: german}}
  DD: {element: Loose rollers, material: Brass, use: {value: High acceleration, note: german}}
