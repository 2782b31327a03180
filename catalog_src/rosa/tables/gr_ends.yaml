title: End pieces for GR guides
id: {label: Guide}
columns:
  GA: {label: Part, type: text, under: End screw GA}
  A1: {unit: mm, under: End screw GA}
  GB: {label: Part, type: text, under: End plate GB}
  A2: {unit: mm, under: End plate GB}
  GC: {label: Part, type: text, under: End plate GC}
  GC_wiper: {label: With wiper, type: text, under: End plate GC}
  A3: {unit: mm, under: End plate GC}
rows:
  GR1: {GA: GA1, A1: 1.5, GB: n/a, A2: n/a, GC: n/a, GC_wiper: n/a, A3: n/a}
  GR2: {GA: GA2, A1: 2, GB: GB2, A2: 3, GC: n/a, GC_wiper: n/a, A3: n/a}
  GR3: {GA: GA3, A1: 2, GB: GB3, A2: 2, GC: GC3, GC_wiper: GC3.08, A3: 3}
  GR6: {GA: GA6, A1: 3, GB: GB6, A2: 3, GC: GC6, GC_wiper: GC6.08, A3: 5}
  GR9: {GA: GA9, A1: 3, GB: GB9, A2: 4, GC: GC9, GC_wiper: GC9.08, A3: 6}
  # These part numbers follow the pattern of the other sizes. Neither edition spells them out.
  GR12: {GA: GA12, A1: 3, GB: GB12, A2: 5, GC: GC12, GC_wiper: GC12.08, A3: 8}
