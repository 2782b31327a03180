paper: A4
language_fonts:
  zh: {regular: squares.ttc, family: Squares SC}
press:
  profile: ideal.icc # Made for this project. It describes ideal inks, and no real press.
  bleed: 2 mm
  crop_marks: true
  pages: 4
  min_ppi: 200
  max_ink: 280
  inks:
    accent: [100, 60, 0, 20]
    text: [0, 0, 0, 100]
    muted: [0, 0, 0, 70]
    rule: [0, 0, 0, 25]
    tint: [6, 2, 0, 2.5]
    warning: [0, 95, 100, 20]
