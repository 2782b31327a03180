# Laws of the screws in Movitec's TV tables, inferred from the printed figures.

rules:
  movitec-top-speed:
    title: The top speed is the lead times the highest screw speed
    tables: [screws]
    expect: v_max = 3000 rpm * p
    tolerance: 0

  movitec-quoted-speed:
    title: The screw speed that the text quotes is the one that the tables imply
    tables: [general]
    # A rounded mean, so that one wrong top speed is blamed on its own cell and not on this one.
    expect: n_max = round(mean(screws.v_max / screws.p) / 100 rpm) * 100 rpm

  movitec-long-stroke-speed:
    title: The lower end of the speed range is the critical speed of the longest screw of the size
    tables: [drives]
    expect: v_long = size.k_v * d2 * p
    tolerance: 3 %

  movitec-speed-order:
    title: The lower end of the speed range is below the upper
    tables: [drives]
    require: v_long < v_max

  movitec-root-diameter:
    title: The root diameter is below the nominal diameter
    tables: [screws]
    require: d2 < d0

  movitec-ground-class:
    title: Ground screws, and no others, are of accuracy class 5
    tables: [screw_types]
    require: (iso == "5") if process == "ground" else (iso != "5")

  movitec-screw-ratings:
    title: The static rating of a screw exceeds its dynamic rating
    tables: [screws]
    # A tendency and no physical law: a nut with few turns can break it.
    severity: warning
    require: C0 > C

  movitec-rolled-dynamic-rating: &rolled
    title: A rolled roller screw has 70 % of the rating of the same screw when ground
    tables: [screws]
    let:
      ground: rows(screws, kind="GRT-G", d0=d0, p=p)
    where: kind == "GRT-R" and count(ground) == 1
    expect: C = 0.7 * max(ground.C)
    tolerance: 1.4 %

  movitec-rolled-static-rating:
    <<: *rolled
    expect: C0 = 0.7 * max(ground.C0)

  movitec-ball-efficiency:
    title: A ball screw can reach its stated efficiency at the smallest friction angle
    tables: [screws]
    let:
      alpha: atan(p / (pi * d0))
    where: kind.family == "ball"
    require: tan(alpha) / tan(alpha + 0.3 °) >= eta.min

  movitec-roller-efficiency:
    title: The efficiency of a roller screw never falls as the lead grows
    tables: [screws]
    where: kind.family == "roller"
    series: {column: eta, over: p, shape: increasing}

  movitec-roller-root:
    title: A larger lead cuts deeper into a roller screw
    tables: [screws]
    where: kind.family == "roller"
    series: {column: d2, over: p, shape: decreasing}
