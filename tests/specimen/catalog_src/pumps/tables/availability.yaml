title: Materials by size
id: {hidden: true}
view:
  subheadings: true
  matrix: {down: material, across: size, cell: made}
columns:
  material: {label: Material, type: text, translate: true}
  size: {label: Size, symbol: DN}
  made: {label: Available, type: text}
groups:
  casing:
    label: Casing
    rows:
      iron-25: {material: Cast iron, size: 25, made: •}
      iron-40: {material: Cast iron, size: 40, made: •}
      steel-25: {material: Stainless steel, size: 25, made: on request}
      steel-40: {material: Stainless steel, size: 40, made: •}
  impeller:
    label: Impeller
    rows:
      bronze-25: {material: Bronze, size: 25, made: •}
      bronze-40: {material: Bronze, size: 40, made: •}
      plastic-25: {material: Polyamide, size: 25, made: •}
      plastic-40: {material: Polyamide, size: 40, made: n/a}
