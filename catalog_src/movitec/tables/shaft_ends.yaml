title: Machining of the screw end
id: {label: Size}
columns:
  A: {label: Width, unit: mm, under: Keyway VC1}
  L_key: {label: Length, symbol: L, unit: mm, under: Keyway VC1}
  M: {label: Thread, type: text, under: Tapped hole FIL}
  L_thread: {label: Depth, symbol: L, unit: mm, under: Tapped hole FIL}
rows:
  100: {A: 3, L_key: 12, M: M4, L_thread: 10}
  150: {A: 3, L_key: 15, M: M4, L_thread: 10}
  200: {A: 5, L_key: 16, M: M5, L_thread: 12}
  250: {A: 6, L_key: 25, M: M6, L_thread: 12}
  300: {A: 6, L_key: 25, M: M6, L_thread: 12}
  400: {A: 6, L_key: 25, M: M8, L_thread: 12}
