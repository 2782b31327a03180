title: Optional tapped holes
id: {label: Size}
columns:
  M_carriage: {label: Thread, type: text, under: &carriage {text: Carriage, context: linear table}}
  L: {label: Depth, unit: mm, under: *carriage}
  M_base: {label: Thread, type: text, under: Base plate}
rows:
  100: {M_carriage: M4, L: 10, M_base: M6}
  150: {M_carriage: M6, L: 14, M_base: M8}
  200: {M_carriage: M6, L: 14, M_base: M10}
  250: {M_carriage: M6, L: 14, M_base: M10}
  300: {M_carriage: M8, L: 18, M_base: M10}
  400: {M_carriage: M10, L: 22, M_base: M12}
