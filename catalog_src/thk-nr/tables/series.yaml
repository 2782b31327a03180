title: The two series
id: {label: Series}
columns:
  kind: {label: Load ratings, type: text, translate: true}
  alpha: {label: Contact angle, unit: °, optional: true, hidden: true}
  # The maker's claim, against a guide with the contact angle alpha_ref.
  alpha_ref: {unit: °, optional: true, hidden: true}
  gain: {unit: "%", optional: true, hidden: true}
  # Against a conventional guide.
  more_balls: {unit: "%", optional: true, hidden: true}
  # The rolling elements whose contacts the maker compares.
  ball: {unit: mm, optional: true, hidden: true}
  roller: {unit: mm, optional: true, hidden: true}
rows:
  NR: {kind: Highest in the radial direction, alpha: 90, alpha_ref: 45, gain: 44, more_balls: 30, ball: 6.35,
       roller: 6}
  NRS: {kind: Equal in all four directions}
