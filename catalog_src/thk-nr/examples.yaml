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

select-carriage:
  title: A carriage under a lifting and a lateral load
  calculation: thk-carriage
  given: &task
    carriage: NRS-B
    C: 33000
    C0: 84600
    P_R: -3000
    P_T: 1200
    f_W: 1.2
    L_req: 10000
    S_min: 3
    designs: [B]

# The chapter quotes its results.
select-carriage-nr:
  title: A carriage under a lifting and a lateral load
  calculation: thk-carriage
  given: {<<: *task, carriage: NR-B}
  fails: true
