title: T-nuts for the bottom slots
id: {label: Order code}
columns:
  sizes: {label: Sizes, ref: sizes, many: true}
  M: {label: Thread, type: text}
rows:
  I 200-01: {sizes: [150, 200], M: M6}
  I 250-01: {sizes: [250, 300], M: M8}
