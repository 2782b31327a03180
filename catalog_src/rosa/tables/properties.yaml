title: Properties of the guides
id: {hidden: true}
view: {transpose: true}
columns:
  steel: {label: Material number of the tool steel, type: text}
  hardness: {label: Raceway hardness, symbol: HRC}
  roughness: {label: Greatest raceway roughness, symbol: R_a, unit: µm}
  friction: {label: Coefficient of rolling friction, symbol: mu}
  reference: {label: Reference length for parallelism, symbol: L_ref, unit: mm}
  standard: {label: "Parallelism, standard quality", symbol: Delta_N, unit: µm}
  selected: {label: "Parallelism, selected quality QS", symbol: Delta_QS, unit: µm}
  matched: {label: Tolerance of matched sets, symbol: Delta_A, unit: mm}
  preload: {label: Preload as a share of the permissible load, symbol: p, unit: "%"}
  # Quoted in the chapters.
  short_rail: {unit: mm, hidden: true}
  one_piece: {unit: mm, hidden: true}
  needle_tolerance: {unit: mm, hidden: true}
  bending_temperature: {unit: °C, hidden: true}
  coating_dynamic: {symbol: q_max, unit: N/cm^2, hidden: true}
  coating_static: {symbol: q_0max, unit: N/cm^2, hidden: true}
  coating_least: {symbol: q_low, unit: N/cm^2, hidden: true}
  special: {unit: mm, hidden: true}
  special_reference: {unit: mm, hidden: true}
  screw_speed: {unit: 1/min, hidden: true}
rows:
  guides:
    steel: 1.2842
    hardness: 60 ±2
    roughness: 0.3
    friction: 0.003
    reference: 1600
    standard: 10
    selected: 5
    matched: ±0.01
    preload: 2..20
    short_rail: 400
    one_piece: 1600
    needle_tolerance: 0.001
    bending_temperature: 80
    coating_dynamic: 4500
    coating_static: 7500
    coating_least: 600
    special: 0.01
    special_reference: 1700
    screw_speed: 2400
