# The relations that Rosa's tables obey. The maker states few of them; the others are inferred from the figures.
# A fact that is stored once, such as the weight of an RM rail or the needle diameter of a guide, needs no rule.

rules:
  # Loads

  table-load:
    title: The load is the number of rollers in one cage times the load per roller
    tables: [tr, trl]
    let:
      rollers: floor((L_guide - H / 2) / pitch)
    expect: load = rollers * cage.C

  ball-unit-load:
    title: The load is the number of loaded balls times the load per ball, and damping costs one ball
    tables: [rk]
    let:
      balls: Kt / D + (1 if series == "RK" else 0)
    expect: load = balls * cage.C_ball

  ball-table-load:
    title: A TRKD table carries as much as its two ball units
    tables: [trkd]
    expect: load = 2 * unit.load

  needle-load:
    title: A needle cage carries in proportion to the projected area of its needles
    tables: [needle_cages]
    expect: C = 90 MPa * needles * D * b1
    tolerance: 2 %

  tv-force-ratio:
    title: The dynamic load is about three fifths of the static one
    tables: [tv]
    require: 0.57 <= F_dyn / F_stat <= 0.62

  tv-moment-ratio:
    title: The dynamic moment MT is about three fifths of the static one
    tables: [tv]
    require: 0.57 <= MT_dyn / MT_stat <= 0.62

  tv-pitch-moment-ratio:
    title: The dynamic moment ML is about three fifths of the static one
    tables: [tv]
    require: 0.57 <= ML_dyn / ML_stat <= 0.62

  tv-moment-arm:
    title: The static moment MT is the static load on the lever arm of its size
    tables: [tv]
    expect: MT_stat = F_stat * arm
    tolerance: 1 N·m

  # Weights. Some are weighed or rounded coarsely, and scatter by about one per cent.

  weight-series:
    title: Weight grows in proportion to added length
    tables: [gr, ng, tr, trl]
    series: {column: weight, over: L, shape: linear}
    tolerance: 1.2 %

  m-rail-weight-series:
    title: The weight of an M or RM rail grows in proportion to added length
    tables: [mv, rmrv, rmrv2]
    series: {column: weight_m, over: L, shape: linear}
    tolerance: 1.2 %

  v-rail-weight-series:
    title: The weight of a V or RV rail grows in proportion to added length
    tables: [mv, rmrv, rmrv2]
    series: {column: weight_v, over: L, shape: linear}
    tolerance: 1.2 %

  coated-rail-weight:
    title: An RVA rail weighs as much as the RV rail that it replaces
    tables: [rva]
    expect: weight_v = rail.weight_v

  # Hole patterns

  rail-holes:
    title: The hole pitches fill the length between the end distances
    tables: [gr, ng, mv, rmrv, rk]
    expect: g = (L - 2 * c) / n_g
    tolerance: 0

  rail-end-distance:
    title: The end distance is half a pitch, so that butted rails keep the pitch
    tables: [gr, ng, mv, rmrv, grd]
    expect: g = 2 * c
    tolerance: 0

  prism-holes:
    title: A whole number of hole pitches lies between the end distances
    tables: [grd]
    let:
      pitches: (L - 2 * c) / g
    require: pitches == floor(pitches)

  prism-pins:
    title: The pin distances add up to the length
    tables: [grd]
    expect: g1 = L - 2 * c1 - (g2 if has(g2) else 0 mm)
    tolerance: 0

  two-holes-fit:
    title: At least two holes fit the rail
    tables: [rmrv2]
    require: L >= g + 2 * c_min

  table-holes:
    title: The guide screws and their end distances add up to the length
    tables: [tr, trl]
    expect: L = n1 * p + 2 * l
    tolerance: 0

  table-top-holes:
    title: The holes in the top and their end distances add up to the length
    tables: [trl]
    expect: n3 = (L - 2 * c) / p
    tolerance: 0

  table-hole-pitch:
    title: The guide screws have the pitch of the GR guide, and use all its holes
    tables: [tr, trl]
    let:
      guides: rows(gr, size=size, L=L_guide)
    where: count(guides) == 1
    require: p == max(guides.g) and n1 == max(guides.n_g)

  table-counterbore:
    title: The counterbore is the one in the table of fixing holes
    tables: [tr, trl]
    expect: d = holes.d
    tolerance: 0

  tv-holes:
    title: The two hole patterns add up to the length of the base
    tables: [tv]
    expect: p = (D - 2 * p1) / n_P
    tolerance: 0

  # Lengths and strokes

  table-guide-exists:
    title: A table is built on GR guides of a listed length
    tables: [tr, trl]
    require: count(rows(gr, size=size, L=L_guide)) == 1

  stroke-limit:
    title: The stroke is at most two thirds of a short guide, and at most the length of a long one
    tables: [tr, trl]
    require: H <= H_guide

  table-l3:
    title: l3 is half of what the stroke leaves of the length, less an allowance for each size
    tables: [tr, trl]
    let:
      allowance: >-
        4 mm if size == 1 else 5.5 mm if size == 2 else 7 mm if size == 3 else 13 mm if size == 9
        else 8.5 mm if group == "TR6" else 9 mm
    expect: l3 = (L - H) / 2 - allowance
    tolerance: 0

  ball-table-stroke:
    title: The stroke is the length of the guide less that of the carriage
    tables: [trkd]
    expect: H = L - L1

  ball-table-carriage:
    title: The carriage is 5 mm longer than its ball units
    tables: [trkd]
    expect: L1 = unit.L + 5 mm

  ball-table-holes:
    title: The holes in the carriage and their end distances add up to its length
    tables: [trkd]
    expect: I3 = L1 - 2 * I

  tv-stroke:
    title: The stroke is what the carriage and the end blocks leave of the base
    tables: [tv]
    expect: C = D - E - (2 * FG if has(FG) else 0 mm)

  tv-name:
    title: A table is named by the lengths of base and carriage, or by its stroke
    tables: [tv]
    require: id == name_by_lengths or id == name_by_stroke

  # Sections

  table-guide-width:
    title: y is the width of a pair of GR guides
    tables: [tr, trl]
    expect: y = max(rows(gr, size=size).A)
    tolerance: 0

  table-guide-height:
    title: s is the height of a GR guide
    tables: [tr, trl]
    expect: s = max(rows(gr, size=size).B)
    tolerance: 0

  table-width:
    title: The shoulders and the two pairs of guides add up to the width, within its tolerance
    tables: [tr, trl]
    require: B.min <= 2 * x + 2 * y + z <= B.max

  table-inner-screws:
    title: b2 is the distance between the holes of the inner guides
    tables: [tr, trl]
    expect: b2 = z + 2 * max(rows(gr, size=size).C)
    tolerance: 0

  table-outer-screws:
    title: b5 is the distance between the holes of the outer guides
    tables: [tr, trl]
    expect: b5 = z + 2 * y - 2 * max(rows(gr, size=size).C)
    tolerance: 0

  ball-table-track:
    title: A TRKD table has the raceway distance of its GRD guide
    tables: [trkd]
    expect: Q = row(grd, size=size, L=L).Q

  prism-width-with-guides:
    title: Between GR guides, the width is the raceway distance plus one pair of guides
    tables: [grd]
    expect: A = Q + max(rows(gr, size=size).A)

  prism-width-with-units:
    title: Between ball units, the width grows by what the units add to the guides
    tables: [grd]
    expect: A1 = Q + 2 * max(rows(rk, size=size).A) - max(rows(gr, size=size).A)

  needles-fit:
    title: The needles fit their cage element
    tables: [needle_cages]
    require: needles * t1 <= t

  # Screws and end plates

  screw-length:
    title: The relieved shank and the thread add up to the length
    tables: [screws]
    expect: t = l - v

  screw-head:
    title: The head is as high as the thread is thick
    tables: [screws]
    expect: q = thread
    tolerance: 0

  screw-key:
    title: The key size is that of a socket head screw with this thread
    tables: [screws]
    expect: >-
      s = 2 mm if thread == 2.5 mm else 2.5 mm if thread == 3 mm else thread - 1 mm if thread <= 6 mm
      else thread - 2 mm
    tolerance: 0

  screw-head-fits:
    title: The head of the screw fits the counterbore
    tables: [gr, ng, mv, rmrv, rmrv2]
    require: screw.q <= M and screw.n <= V

  end-plate-thread:
    title: An end plate has the thread of its guide
    tables: [rmrv, rmrv2]
    expect: n = ends.n

  end-plate-d:
    title: An end plate has the hole dimension d of its guide
    tables: [rmrv, rmrv2]
    expect: d = ends.d
    tolerance: 0

  end-plate-d1:
    title: An end plate has the hole dimension d1 of its guide
    tables: [rmrv, rmrv2]
    expect: d1 = ends.d1
    tolerance: 0

  end-plate-h:
    title: An end plate has the hole dimension h of its guide
    tables: [rmrv, rmrv2]
    expect: h = ends.h
    tolerance: 0

  end-plate-h1:
    title: An end plate has the hole dimension h1 of its guide
    tables: [rmrv, rmrv2]
    expect: h1 = ends.h1
    tolerance: 0

  end-plate-a6:
    title: a6 exceeds a4 by 2 mm, or by 1.5 mm on the thin plates
    tables: [rm_ends]
    expect: a6 = a4 + (2 mm if a4 >= 8 mm else 1.5 mm)
    tolerance: 0

  # Tolerances

  tr-tolerance-band:
    title: Every length lies in exactly one range of the acceptance tolerances
    tables: [tr]
    require: count(rows(tr_tol, L=L)) == 1

  trl-tolerance-band:
    title: Every length lies in exactly one range of the acceptance tolerances
    tables: [trl]
    require: count(rows(trl_tol, L=L)) == 1

  band-flatness-order:
    title: The flatness tolerance never tightens as the length grows
    tables: [tr_tol, trl_tol]
    series: {column: flatness, over: L.min, shape: increasing}

  band-lateral-order:
    title: The lateral tolerance never tightens as the length grows
    tables: [tr_tol, trl_tol]
    series: {column: lateral, over: L.min, shape: increasing}

  band-top-order:
    title: The tolerance of the top never tightens as the length grows
    tables: [tr_tol, trl_tol]
    series: {column: top, over: L.min, shape: increasing}

  ball-table-lateral-order:
    title: The lateral tolerance never tightens as the length grows
    tables: [trkd_tol]
    series: {column: lateral, over: L, shape: increasing}

  ball-table-vertical-order:
    title: The vertical tolerance never tightens as the length grows
    tables: [trkd_tol]
    series: {column: vertical, over: L, shape: increasing}

  ball-table-top-order:
    title: The tolerance of the top never tightens as the length grows
    tables: [trkd_tol]
    series: {column: top, over: L, shape: increasing}
