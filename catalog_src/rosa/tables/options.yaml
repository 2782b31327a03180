title: Options for guides
id: {label: Code}
columns:
  meaning: {label: Option, type: text}
rows:
  01: {meaning: {text: Lead-in chamfers}}
  02: {meaning: {text: Selected quality QS}}
  03: {meaning: {text: Lubrication holes and grooves}}
  08: {meaning: {text: Wipers on the end plates}}
  13: {meaning: {text: 'Matched to {{ properties["guides"].matched }} in dimension {math}`A`'}}
  18: {meaning: {text: With rack and pinion}}
