title: Cages for GR guides
id: {label: Cage}
designation: "{type}{size}"
notes:
  either: DD6 and DD9 are also made with the pitch {math}`t1`.
view: {columns: [element, material, pitch, C]}
columns:
  size: {hidden: true}
  type: {label: Type, ref: cage_types}
  element: {label: Rolling elements, formula: type.element}
  material: {label: Material, formula: type.material}
  guide: {label: Guide, ref: gr_cages}
  # Which of the pitches in gr_cages this cage has.
  spacing: {type: text, hidden: true}
  pitch:
    label: Roller or ball pitch
    symbol: t
    unit: mm
    formula: guide.t1 if spacing == "t1" else guide.t2 if spacing == "t2" else guide.t3 if spacing == "t3" else guide.t
  C: {label: Permissible load per rolling element, unit: N, formula: guide.C_ball if type == "PS" else guide.C}
groups:
  GR1:
    shared: {size: 1, guide: GR1}
    rows:
      PR1: {type: PR, spacing: t}
      PS1: {type: PS, spacing: t2}
      CC1: {type: CC, spacing: t}
  GR2:
    shared: {size: 2, guide: GR2}
    rows:
      AA2: {type: AA, spacing: t}
      PR2: {type: PR, spacing: t}
      PS2: {type: PS, spacing: t2}
      CC2: {type: CC, spacing: t}
  GR3:
    shared: {size: 3, guide: GR3}
    rows:
      AA3: {type: AA, spacing: t}
      PR3: {type: PR, spacing: t}
      PS3: {type: PS, spacing: t2}
      BB3: {type: BB, spacing: t}
      DD3: {type: DD, spacing: t}
  GR6:
    shared: {size: 6, guide: GR6}
    rows:
      AA6: {type: AA, spacing: t}
      AL6: {type: AL, spacing: t1}
      PR6: {type: PR, spacing: t3}
      PS6: {type: PS, spacing: t2}
      BB6: {type: BB, spacing: t}
      DD6: {type: DD, spacing: t}
  GR9:
    shared: {size: 9, guide: GR9}
    rows:
      AA9: {type: AA, spacing: t}
      AL9: {type: AL, spacing: t1}
      PR9: {type: PR, spacing: t1}
      PS9: {type: PS, spacing: t2}
      BB9: {type: BB, spacing: t}
      DD9: {type: DD, spacing: t}
  GR12:
    shared: {size: 12, guide: GR12}
    rows:
      AA12: {type: AA, spacing: t}
      PR12: {type: PR, spacing: t3}
      PS12: {type: PS, spacing: t2}
      BB12: {type: BB, spacing: t}
      DD12: {type: DD, spacing: t1}
