title: Contact coefficient CTS
id: {hidden: true}
columns:
  element: {label: Rolling elements, type: text, translate: true}
  k: {label: Contact coefficient}
rows:
  rollers: {element: Crossed rollers, k: 2}
  balls: {element: Balls, k: 4}
  needles: {element: Needle rollers, k: 1}
