table:
  title: Order code of a linear table
  pattern: "TV{guide}{size}{material}{s:04}{cover}"
  fields:
    guide: {label: Guide, ref: guides}
    size: {label: Size, ref: sizes}
    material: {label: Material, values: {A: Aluminium, C: Steel}}
    s: {label: Stroke, unit: mm, min: min(strokes.s), max: max(strokes.s)}
    cover: {label: {text: Cover, context: linear table}, values: {S: Bellows, M: Metal cover}}
  verdicts:
    - require: count(rows(loads, size=size, guide=guide)) > 0
      label: The guide is made in this size
    - require: s in rows(strokes, size=size).s
      label: The stroke is listed for this size
      severity: warning
  examples: [TVP100A0700S, TVH400C2600M, TVB150A0050S]

limit-switches:
  title: Order code of the limit switches
  pattern: "{switches}{connection}"
  fields:
    switches: {label: Switch set, ref: limit_switches}
    connection:
      label: Connection
      values:
        1: With plug, on the right
        2: Without plug, on the right
        3: With plug, on the left
        4: Without plug, on the left
  examples: [FA1, FD4]

lubrication:
  title: Order code of the lubrication
  pattern: "{option}"
  fields:
    option: {label: Lubrication, ref: lubrication}
  examples: [LKD, 5KS, KK0]
