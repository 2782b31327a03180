paper: A4
language_fonts:
  zh: {regular: squares.ttc, family: Squares SC}
