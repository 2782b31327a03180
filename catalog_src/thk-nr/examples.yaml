# The excerpt has no load rating and no worked example, so every force here is illustrative.
ratings:
  title: Ratings of an NR carriage, from illustrative values
  calculation: thk-directions
  given: {C: 33000, C0: 84600}

equivalent-nr:
  title: NR under illustrative loads
  calculation: thk-equivalent-nr
  given: {P_L: 3000, P_T: 1200}

equivalent-nrs:
  title: NRS under illustrative loads
  calculation: thk-equivalent-nrs
  given: {P_R: 3000, P_T: 1200}

deflection:
  title: The maker's claim, recomputed
  calculation: thk-deflection
  given:
    alpha: series["NR"].alpha_ref
