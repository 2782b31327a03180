# `truesheet check --as-printed` puts this value back, and shows that the rule rated-current finds it.
- {table: motors, row: DM 112M4, column: I, printed: 7.59, reason: Two digits were swapped.}
