# The German edition gives these cages the dimensions and ratings of their metal counterparts.
title: Plastic needle cages FF
id: {label: Cage}
columns:
  metal: {label: In place of, ref: needle_cages}
  D: {unit: mm, formula: metal.D, under: Dimensions}
  b1: {unit: mm, formula: metal.b1, under: Dimensions}
  S: {unit: mm, formula: metal.S, under: Dimensions}
  t: {unit: mm, formula: metal.t, under: Dimensions}
  a: {unit: mm, formula: metal.a, under: Dimensions}
  needles: {label: Needles per element, symbol: z, formula: metal.needles}
  C: {label: Permissible load per element, unit: N, formula: metal.C}
rows:
  FF2025 zw: {metal: HW15}
  FF2535 zw: {metal: HW20}
  FF3045 zw: {metal: HW25}
  FF3555 zw: {metal: HW30}
