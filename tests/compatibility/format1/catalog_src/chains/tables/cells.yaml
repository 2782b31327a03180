title: Each way to write a cell
notes: {mark: A marked value.}
view: {title: Notations, columns: [L]}
columns:
  L: {unit: mm}
rows:
  zeros: {L: 0.080}
  comma: {L: "1,5"}
  grouped: {L: 28 700}
  converted: {L: 1.2 cm}
  negative: {L: -4}
  symmetric: {L: 17 ±0.1}
  typed: {L: 17 +-0.1}
  unequal: {L: 30 +0.1/-0.4}
  one-sided: {L: 30 0/-0.3}
  deviation: {L: ±15}
  range: {L: 2.0..6.0}
  bound: {L: ≥ 0.9}
  bounds: {L: "> 15 <= 60"}
  none: {L: n/a}
  asked: {L: on request}
  words: {L: {text: see below, context: cell}}
  marked: {L: {value: 20, note: mark}}
