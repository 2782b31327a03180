# Figures that hold for the whole series. The chapters quote them.
title: General data
id: {label: Series}
columns:
  n_max: {label: Screw speed at the top speed, unit: 1/min}
  play: {label: Standard axial play of rolled ball screws, unit: mm}
  play_reduced: {label: Reduced axial play, unit: mm}
  preload: {label: Preload as a share of the static load rating, unit: "%"}
  hardness: {label: Hardness of the guides in HRC}
  T_ask: {label: Temperature above which to ask the maker, unit: °C}
  T_max: {label: Temperature limit of the guides, unit: °C}
  Z: {label: Distance between lubrication holes, unit: mm}
  adjustment: {label: Adjustment of the limit switches, unit: mm}
  S_n: {label: Safety factor on speed}
  S_K: {label: Safety factor against buckling}
  rho: {label: Friction angle, unit: °}
  L_ref: {label: Travel on which the rating is based, unit: km}
rows:
  TV:
    n_max: 3000
    play: 0.03
    play_reduced: ≤ 0.01
    preload: 3
    hardness: 58..64
    T_ask: 80
    T_max: 100
    Z: 15
    adjustment: ±10
    S_n: 0.5..0.8
    S_K: 2..4
    rho: 0.3..0.6
    L_ref: 50
