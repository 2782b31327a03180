extends: rigging
display:
  mm: {unit: in, decimals: 3, keep: [Threads are given in mm]}
