title: Run-up of the DM 90L4
id: {hidden: true}
columns:
  n: {label: Speed, unit: 1/min}
  M: {label: Torque, unit: Nm}
  I: {label: Current, unit: A}
rows:
  1: {n: 0, M: 25.7, I: 22.8}
  2: {n: 150, M: 23.8, I: 22.5}
  3: {n: 300, M: 22.3, I: 22.2}
  4: {n: 450, M: 21.8, I: 21.7}
  5: {n: 600, M: 22.3, I: 21.1}
  6: {n: 750, M: 23.3, I: 20.3}
  7: {n: 900, M: 24.8, I: 19.0}
  8: {n: 1050, M: 26.2, I: 17.1}
  9: {n: 1150, M: 26.7, I: 15.5}
  10: {n: 1250, M: 25.2, I: 13.0}
  11: {n: 1320, M: 21.8, I: 10.5}
  12: {n: 1380, M: 16.8, I: 7.3}
  13: {n: 1445, M: 9.9, I: 3.2}
  14: {n: 1500, M: 0.0, I: 1.6}
