# Laws of the permissible loads of Movitec's TV tables, inferred from the printed figures.
# Where a tolerance is given, it is what the rounding of the cells to whole numbers can add up to.

rules:
  movitec-double-Cy: &double
    title: Half the safety factor permits twice the load
    tables: [loads]
    let:
      safer: row(loads, size=size, guide=guide, S=10)
    where: S == 5
    expect: Cy = 2 * safer.Cy
    tolerance: 1 digit
  movitec-double-Czm: {<<: *double, expect: Czm = 2 * safer.Czm}
  movitec-double-Czp: {<<: *double, expect: Czp = 2 * safer.Czp}
  movitec-double-Mx: {<<: *double, expect: Mx = 2 * safer.Mx}
  movitec-double-My: {<<: *double, expect: My = 2 * safer.My}
  movitec-double-Mz: {<<: *double, expect: Mz = 2 * safer.Mz}
  movitec-double-C0y: {<<: *double, expect: C0y = 2 * safer.C0y}
  movitec-double-C0zm: {<<: *double, expect: C0zm = 2 * safer.C0zm}
  movitec-double-C0zp: {<<: *double, expect: C0zp = 2 * safer.C0zp}
  movitec-double-M0x: {<<: *double, expect: M0x = 2 * safer.M0x}
  movitec-double-M0y: {<<: *double, expect: M0y = 2 * safer.M0y}
  movitec-double-M0z: {<<: *double, expect: M0z = 2 * safer.M0z}

  movitec-side-load: &side
    title: The downward load is 1.6 times the side load
    tables: [loads]
    expect: Cy = Czm / 1.6
    tolerance: 0.8125 N
  movitec-static-side-load: {<<: *side, expect: C0y = C0zm / 1.6}

  movitec-lifting-load: &lifting
    title: Rail guides carry as much upward as downward, and ball bushings 70 % of it
    tables: [loads]
    let:
      share: 1 if guide.runs_on == "rail" else 0.7
    expect: Czp = share * Czm
    tolerance: 0
  movitec-static-lifting-load: {<<: *lifting, expect: C0zp = share * C0zm}

  movitec-yaw-moment: &yaw
    title: On rail guides the yaw moment is three quarters of the pitch moment
    tables: [loads]
    where: guide.runs_on == "rail"
    expect: Mz = 0.75 * My
    tolerance: 1.75 Nm
  movitec-static-yaw-moment: {<<: *yaw, expect: M0z = 0.75 * M0y}

  movitec-lever-x: &lever
    title: On rail guides the dynamic and the static moment have the same lever arm
    tables: [loads]
    where: guide.runs_on == "rail"
    expect: Mx = M0x / C0zm * Czm
    tolerance: 1.5 Nm
  movitec-lever-y: {<<: *lever, expect: My = M0y / C0zm * Czm}
  movitec-lever-z: {<<: *lever, expect: Mz = M0z / C0zm * Czm}

  movitec-rail-spacing:
    title: The guides P, L and R of a size have the same lever arm across the table
    tables: [loads]
    let: &standard
      standard: row(loads, size=size, guide="P", S=S)
    where: guide in ["L", "R"]
    require: abs(M0x / C0zm - standard.M0x / standard.C0zm) <= 0.3 mm

  movitec-block-spacing:
    title: The guides P and R of a size have the same lever arm along the table
    tables: [loads]
    let: *standard
    where: guide == "R"
    require: abs(M0y / C0zm - standard.M0y / standard.C0zm) <= 0.3 mm

  movitec-long-guide:
    title: The long ball guide carries more than the standard one
    tables: [loads]
    let: *standard
    where: guide == "L"
    require: Cy > standard.Cy

  movitec-load-grows:
    title: A guide carries more in a larger size
    tables: [loads]
    let:
      alike: rows(loads, guide=guide, S=S)
    require: Cy > max(alike.Cy if alike.size.width < size.width else 0 N)

  movitec-static-above-dynamic:
    title: A rail guide carries at least as much at rest as in motion
    tables: [loads]
    # For ball bushings the reverse is usual.
    where: guide.runs_on == "rail"
    require: C0y >= Cy
