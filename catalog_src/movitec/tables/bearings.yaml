title: Bearing arrangements of the screw
id: {hidden: true}
columns:
  name: {label: Bearing arrangement, type: text, translate: true}
  sketch: {label: Sketch, type: text}
  K_D: {label: Speed constant, unit: km/min}
  K_K: {label: Buckling constant, unit: kN/mm^2}
rows:
  standard: {name: Fixed and supported (standard), sketch: {text: "![](fixed-supported)"}, K_D: 190, K_K: 200}
  fixed: {name: Fixed at both ends, sketch: {text: "![](fixed-fixed)"}, K_D: 276, K_K: 400}
