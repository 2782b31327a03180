# What the Monoguide tables obey. Only the life formula is the maker's own statement. The other rules, with their
# constants and tolerances, are inferred from the published figures.

rules:
  # Dimensions

  mg-width:
    title: The rail runs in the middle of the carriage
    tables: [wide, narrow]
    expect: A = 2 * A1 + A2
    tolerance: 0

  mg-ground-clearance:
    title: Wide and narrow carriages of a size are equally far above the bed
    tables: [narrow]
    let:
      twin: row(wide, carriage=carriage)
    expect: B = H - (twin.H - twin.B)
    tolerance: 0

  mg-port-height:
    title: The dimension Q ends equally high above the bed on wide and narrow carriages
    tables: [narrow]
    let:
      twin: row(wide, carriage=carriage)
    expect: Q = H - (twin.H - twin.Q)
    tolerance: 0

  mg-end-plates:
    title: Long and short carriages of a size have the same end plates
    tables: [carriages]
    where: length == "LL/SL"
    let:
      short: row(carriages, size=size, length="LC/SC")
    expect: L = L1 + (short.L - short.L1)
    tolerance: 0

  mg-top-port:
    title: The top port lies a fixed distance beyond the steel body, cut off to a tenth of a millimetre
    tables: [wide, narrow]
    let:
      beyond: 5.5 mm if size == 25 else 6.5 mm if size == 35 else 7 mm if size == 45 else 9 mm
    expect: K = floor(((L1 - L2) / 2 + beyond) / 0.1 mm) * 0.1 mm
    tolerance: 0

  mg-rail-end:
    title: The first hole lies a millimetre less than half a pitch from the end, rounded down
    tables: [rails]
    expect: L5 = floor(L4 / 2 mm - 1) * 1 mm
    tolerance: 0

  mg-carriage-proportions:
    title: The holes lie within the steel body, and the carriage stands above the rail
    tables: [wide, narrow]
    require: N < A and L2 < L1 < L and rail.H1 < H

  mg-rail-proportions:
    title: The counterbore is wider than the hole, and fits into the rail
    tables: [rails]
    require: F1 < F2 < A2 and F3 < H1

  mg-rail-hole:
    title: The hole clears its screw by one to two millimetres
    tables: [rails]
    require: 1 mm <= F1 - E.d <= 2 mm

  # Ratings

  mg-torsion-arm:
    title: Dynamic and static torsional moments have the same lever arm
    tables: [carriages]
    expect: C = C0 * Mt / Mt0
    tolerance: 0.5 %

  mg-tilt-arm:
    title: Dynamic and static longitudinal moments have the same lever arm
    tables: [carriages]
    expect: ML = C * ML0 / C0
    tolerance: 0.5 %

  mg-torsion-arm-of-size:
    title: Long and short carriages of a size have the same lever arm in torsion
    tables: [carriages]
    where: length == "LL/SL"
    let:
      short: row(carriages, size=size, length="LC/SC")
    expect: Mt0 = C0 * short.Mt0 / short.C0
    tolerance: 0.5 %

  mg-tilt-arm-of-length:
    title: The longitudinal lever arm is a fixed share of the steel body's length
    tables: [carriages]
    expect: ML0 = 0.158 * L1 * C0
    tolerance: 4 %

  mg-test-life:
    title: The rating life in a test follows from its load ratio
    tables: [life_tests]
    expect: L = ratio^(10/3) * 100 km
    tolerance: 0.1 %

  mg-test-limits:
    title: The tests keep within the operating limits
    tables: [life_tests]
    require: v <= limits["MG"].v_max and a <= limits["MG"].a_max

  mg-test-passed:
    title: The carriages ran for at least their rating life
    tables: [life_tests]
    where: has(run)
    require: run.min >= L

  mg-test-oil:
    title: The tests use the oil that is prescribed for their speed
    tables: [life_tests]
    require: v in oil.v

  mg-weibull:
    title: The reliability factor follows a Weibull distribution with the slope 3/2
    tables: [reliability]
    expect: a1 = (ln(R) / ln(90 %))^(2/3)

  # Accuracy and mounting

  mg-accuracy-order:
    title: Each accuracy class is finer than the next
    tables: [accuracy]
    where: grade < max(accuracy.grade)
    let:
      next: row(accuracy, grade=grade + 1)
    require: H_tol.max < next.H_tol.max and H_diff < next.H_diff and A1_diff < next.A1_diff

  mg-accuracy-order-sideways:
    title: Each accuracy class has a finer tolerance of A1 than the next
    tables: [accuracy]
    where: grade < max(accuracy.grade)
    require: A1_tol.max < row(accuracy, grade=grade + 1).A1_tol.max

  mg-shoulder-height:
    title: The carriage clears the rail's shoulder
    tables: [wide, narrow]
    require: row(shoulders, size=size).s < H - B

  mg-parallelism:
    title: The lighter preload allows about half as much deviation again
    tables: [shoulders]
    require: 1.5 * dA_P3 <= dA_P2 <= 1.6 * dA_P3

  mg-side-force:
    title: The side force on a carriage is proportional to the stress area of its screws
    tables: [threads]
    let: &stress-area
      A_s: pi / 4 * (d - 0.9382 * pitch)^2
    expect: F_88 = 223 MPa * A_s
    tolerance: 3 %

  mg-side-force-rail:
    title: The side force on a rail is proportional to the stress area of its screws
    tables: [threads]
    where: has(F_rail_88)
    let: *stress-area
    expect: F_rail_88 = 169 MPa * A_s
    tolerance: 3 %

  mg-side-force-class:
    title: Screws of class 12.9 hold a carriage 1.69 times as firmly as those of class 8.8
    tables: [threads]
    expect: F_129 = 1.69 * F_88
    tolerance: 1.5 %

  mg-side-force-rail-class:
    title: Screws of class 12.9 hold a rail 1.69 times as firmly as those of class 8.8
    tables: [threads]
    where: has(F_rail_88)
    expect: F_rail_129 = 1.69 * F_rail_88
    tolerance: 1.5 %

  mg-torque:
    title: The tightening torque is proportional to diameter and stress area
    tables: [threads]
    let: *stress-area
    expect: T_88 = 82 MPa * d * A_s
    tolerance: 2 %

  mg-torque-class:
    title: Screws of class 12.9 take 1.6 to 1.7 times the torque of class 8.8
    tables: [threads]
    require: 1.6 * T_88 <= T_129 <= 1.7 * T_88

  # Lubrication

  mg-load-bands:
    title: Each load ratio falls into exactly one band
    tables: [bands]
    series: {column: ratio, shape: contiguous}

  mg-heaviest-band:
    title: The bands reach the heaviest load that was tested
    tables: [bands]
    where: ratio.min == min(life_tests.ratio)
    require: min(life_tests.ratio) in ratio

  mg-speed-bands:
    title: Each speed falls into exactly one band
    tables: [oils]
    series: {column: v, shape: contiguous}

  mg-interval-by-size:
    title: A larger carriage needs lubricant sooner
    tables: [grease_intervals, oil_intervals]
    series: {column: interval, over: size, shape: decreasing}

  mg-grease-interval-by-load:
    title: A heavier load needs grease sooner
    tables: [grease_intervals]
    where: least < max(bands.ratio.min)
    require: interval < row(grease_intervals, size=size, least=ratio.max).interval

  mg-oil-interval-by-load:
    title: A heavier load needs oil sooner
    tables: [oil_intervals]
    where: least < max(bands.ratio.min)
    require: interval < row(oil_intervals, size=size, least=ratio.max).interval

  mg-grease-lasts-longer:
    title: Grease lasts longer than oil
    tables: [oil_intervals]
    require: interval < row(grease_intervals, size=size, least=least).interval

  mg-oil-by-size:
    title: A larger carriage needs no less oil
    tables: [oil_intervals]
    where: size > min(rails.size)
    require: V >= row(oil_intervals, band=band, size=size - 10).V

  mg-oil-refill:
    title: Relubrication takes no more oil than the first fill
    tables: [oil_intervals]
    require: V <= row(oil_fills, size=size).V_first

  mg-grease-refill:
    title: Relubrication takes less grease than the first fill
    tables: [grease]
    require: V < V_first

  mg-grease-by-length:
    title: A long carriage takes more grease than a short one
    tables: [grease]
    where: length == "LL/SL"
    let:
      short: row(grease, size=size, length="LC/SC")
    require: V > short.V and V_first > short.V_first
