title: Lubrication holes
id: {label: Size}
columns:
  F: {label: Distance from the top of the carriage, unit: mm}
  thread: {label: Thread, type: text}
  n: {label: Number of holes}
notes:
  single: The one hole feeds the screw. The guide blocks lubricate themselves.
rows:
  100: {F: 12, thread: {value: M6, note: single}, n: 1}
  150: {F: 15, thread: 1/8", n: 5}
  200: {F: 15, thread: 1/8", n: 5}
  250: {F: 15, thread: 1/8", n: 5}
  300: {F: 15, thread: 1/8", n: 5}
  400: {F: 20, thread: 1/8", n: 5}
