title: Fixing screws with a relieved shank
id: {label: Screw}
figure: screw
columns:
  thread: {unit: mm, hidden: true}
  d: {template: "M{thread}", under: Dimensions}
  l: {unit: mm, under: Dimensions}
  v: {unit: mm, under: Dimensions}
  t: {unit: mm, under: Dimensions}
  n: {unit: mm, under: Dimensions}
  o: {unit: mm, under: Dimensions}
  q: {unit: mm, under: Dimensions}
  s: {unit: mm, under: Dimensions}
rows:
  VM3: {thread: 3, l: 12, v: 7, t: 5, n: 5, o: 2.3, q: 3, s: 2.5}
  VM5: {thread: 5, l: 20, v: 12, t: 8, n: 8, o: 3.9, q: 5, s: 4}
  VM6: {thread: 6, l: 30, v: 18, t: 12, n: 8.5, o: 4.6, q: 6, s: 5}
  VM8: {thread: 8, l: 40, v: 23, t: 17, n: 11.3, o: 6.25, q: 8, s: 6}
  VM10: {thread: 10, l: 40, v: 22, t: 18, n: 13.9, o: 7.9, q: 10, s: 8}
  VM12: {thread: 12, l: 50, v: 25, t: 25, n: 15.8, o: 9.5, q: 12, s: 10}
  VM12/L: {thread: 12, l: 60, v: 35, t: 25, n: 15.8, o: 9.5, q: 12, s: 10}
  VBN4: {thread: 2.5, l: 12, v: 7, t: 5, n: 4.5, o: 1.85, q: 2.5, s: 2}
  VBN6: {thread: 3, l: 16, v: 11, t: 5, n: 5.5, o: 2.3, q: 3, s: 2.5}
