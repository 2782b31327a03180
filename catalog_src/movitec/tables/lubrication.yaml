title: Lubrication options
id: {label: Order code}
columns:
  name: {label: Description, type: text, translate: true}
  sizes: {label: Sizes, ref: sizes, many: true}
rows:
  LKD: {name: "One hole on the right, for the screw; four self-lubricating blocks", sizes: [100]}
  LKS: {name: "One hole on the left, for the screw; four self-lubricating blocks", sizes: [100]}
  L5D: {name: "Five holes on the right, for screw and guides", sizes: &larger [150, 200, 250, 300, 400]}
  L5S: {name: "Five holes on the left, for screw and guides", sizes: *larger}
  5KD: {name: Five holes on the right; self-lubricating guides, sizes: *larger}
  5KS: {name: Five holes on the left; self-lubricating guides, sizes: *larger}
  KK0: {name: Screw lubricated for life; self-lubricating guides, sizes: [100, 150, 200, 250, 300, 400]}
